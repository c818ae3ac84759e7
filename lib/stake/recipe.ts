import { MAX_UNITS } from '@/lib/amount/units';
import type { Recipe } from '@/lib/deploy/recipe';
import type { InstantiateMsg as RewardsMsg } from './generated/rewards';
import type { InstantiateMsg as StakingMsg } from './generated/staking';
import type { InstantiateMsg as FundMsg } from './generated/ve-fund';
import type { InstantiateMsg as SchemaMsg } from './generated/ve-token';

/** The schema calls a 128-bit integer a number, but the contract reads it from a string. */
type VotesMsg = Omit<SchemaMsg, 'max_supply' | 'max_minted'> & {
  max_supply: string;
  max_minted: string;
};

const DAY_SECONDS = 86_400;

export const recipe: Recipe = [
  {
    key: 'staking',
    artifact: 'staking',
    label: 'Orrery staking',
    instantiateMsg: ({ deployer, addressOf }): StakingMsg => ({
      owner: deployer,
      token_address: addressOf('token'),
      unstaking_duration: { time: 14 * DAY_SECONDS },
      hooks: [addressOf('stakingRewards')],
    }),
  },
  {
    key: 'stakingRewards',
    artifact: 'staking_rewards',
    label: 'Orrery staking rewards',
    instantiateMsg: ({ deployer, feeDenom, addressOf }): RewardsMsg => ({
      owner: deployer,
      staking_contract: addressOf('staking'),
      reward_token: { native: feeDenom },
      reward_duration: 1_000_000,
    }),
  },
  {
    key: 'veToken',
    artifact: 've_token',
    label: 'Orrery voting token',
    instantiateMsg: ({ deployer, addressOf }): VotesMsg => ({
      cw20_init_msg: {
        name: 'Escrowed Stardust',
        symbol: 'veDUST',
        decimals: 6,
        initial_balances: [],
      },
      gov: deployer,
      fund: addressOf('veFund'),
      max_supply: String(MAX_UNITS),
      max_minted: '1000000000000',
    }),
  },
  {
    key: 'veFund',
    artifact: 've_fund',
    label: 'Orrery vote escrow',
    instantiateMsg: ({ deployer, feeDenom, addressOf }): FundMsg => ({
      gov: deployer,
      seilor_addr: addressOf('token'),
      ve_seilor_addr: addressOf('veToken'),
      kusd_denom: feeDenom,
      kusd_reward_addr: deployer,
      exit_cycle: String(30 * DAY_SECONDS),
      claim_able_time: '0',
    }),
  },
];
