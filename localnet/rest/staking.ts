import { get } from './route';

const pagination = { next_key: null, total: '0' };

/** Wallets ask these of every chain. With no validators to stake with, each list is empty. */
export const stakingRoutes = [
  get('/cosmos/staking/v1beta1/validators', () => ({ validators: [], pagination })),
  get('/cosmos/staking/v1beta1/delegations/*', () => ({ delegation_responses: [], pagination })),
  get('/cosmos/staking/v1beta1/delegators/*/unbonding_delegations', () => ({
    unbonding_responses: [],
    pagination,
  })),
  get('/cosmos/staking/v1beta1/pool', () => ({
    pool: { not_bonded_tokens: '0', bonded_tokens: '0' },
  })),
  get('/cosmos/staking/v1beta1/params', ({ spec }) => ({
    params: { unbonding_time: '1814400s', max_validators: 0, bond_denom: spec.assets[0]?.denom },
  })),
  get('/cosmos/distribution/v1beta1/delegators/*/rewards', () => ({ rewards: [], total: [] })),
];
