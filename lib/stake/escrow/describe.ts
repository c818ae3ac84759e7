import * as v from 'valibot';
import { formatAmount } from '@/lib/amount/format';
import { wireInteger } from '@/lib/chain/wire';
import { toNanos } from '@/lib/text/chain-time';
import { formatDuration } from '@/lib/text/duration';
import type { ContractCall, ContractDescriber, Describe } from '@/lib/tx/describer';
import type { Hook } from '@/lib/tx/hook';
import { oneOf, variant } from '@/lib/tx/variants';
import {
  addressRow,
  describeGov,
  ESCROW_LINK,
  MINTER_POWERS,
  rowIf,
  withState,
} from '../describing';
import { ESCROW_ERRORS } from './errors';
import { guard } from './guard';
import { readEarned, readEscrow, readRelease, wireSeconds, type Escrow } from './queries';
import { restartWarning } from './restart';

const address = v.string();
const tokens = (units: bigint, { asset }: Escrow) => ({ units, asset });
const votes = (units: bigint, { votes: { asset } }: Escrow) => ({ units, asset });
const periodRow = ({ period }: Escrow) => ({
  label: 'Release period',
  text: formatDuration(period),
});

const describeHook: Describe<Hook & { state: Escrow }> = variant(
  'stake',
  {},
  async (_, hook, { rpc }) => {
    const { state } = hook;
    if (!('units' in hook) || hook.token !== state.token) return undefined;
    const isClosed = toNanos(state.opensAt) > (await rpc.status()).time;
    return {
      title: `Stake ${formatAmount(tokens(hook.units, state))} for voting power`,
      rows: [
        { label: 'Voting power gained', amount: votes(hook.units, state) },
        periodRow(state),
        ...(isClosed ? [{ label: 'Unstaking opens', time: state.opensAt }] : []),
      ],
      warnings: [
        'Voting power cannot be transferred. The tokens come back only through a release.',
      ],
    };
  },
);

const settings = v.strictObject({
  seilor_addr: v.nullish(address),
  ve_seilor_addr: v.nullish(address),
  kusd_denom: v.nullish(v.string()),
  kusd_reward_addr: v.nullish(address),
  claim_able_time: v.nullish(wireSeconds),
});

const describe = oneOf<ContractCall & { state: Escrow }>(
  variant('unstake', { amount: wireInteger }, async ({ amount }, { sender, state }, { rpc }) => {
    const release = await readRelease(rpc, state.address, sender);
    const warning = restartWarning(state, release);
    return {
      title: `Unstake ${formatAmount(tokens(amount, state))} from the escrow`,
      rows: [
        periodRow(state),
        ...(warning
          ? [{ label: 'Still locked from before', amount: tokens(release.locked, state) }]
          : []),
      ],
      warnings: warning ? [warning] : [],
      canChange: true,
    };
  }),

  variant('withdraw', { user: address }, async ({ user }, { state }, { rpc }) => {
    const { withdrawable } = await readRelease(rpc, state.address, user);
    return {
      title: 'Withdraw released tokens',
      rows: [
        { label: 'Released so far', amount: tokens(withdrawable, state) },
        ...addressRow('Goes to', user),
      ],
    };
  }),

  variant('re_stake', {}, async (_, { sender, state }, { rpc }) => {
    const { withdrawable, locked } = await readRelease(rpc, state.address, sender);
    return {
      title: `Restake ${formatAmount(tokens(withdrawable + locked, state))}`,
      rows: [periodRow(state)],
      warnings: ['This ends the release, and also stakes what you could withdraw now.'],
    };
  }),

  variant('get_reward', {}, async (_, { sender, state }, { rpc }) => {
    const amount = {
      units: await readEarned(rpc, state.address, sender),
      asset: state.rewardAsset,
    };
    return { title: 'Claim escrow rewards', rows: [{ label: 'Earned', amount }] };
  }),

  variant('notify_reward_amount', {}, (_, { state }) => ({
    title: 'Share rewards among those with voting power',
    rows: [{ label: 'Total voting power', amount: votes(state.votes.supply, state) }],
    warnings: ['This is shared out at once, and cannot be taken back.'],
  })),

  variant('refresh_reward', { account: address }, ({ account }) => ({
    title: 'Bring an account’s escrow rewards up to date',
    rows: addressRow('Account', account),
  })),

  variant(
    've_fund_mint',
    { user: address, amount: wireInteger },
    ({ user, amount }, { state }) => ({
      title: `Mint ${formatAmount(votes(amount, state))} through the escrow`,
      rows: addressRow('To', user),
    }),
  ),

  variant(
    'set_ve_fund_minter',
    { minter: address, is_ve_minter: v.boolean() },
    ({ minter, is_ve_minter: isMinter }) => ({
      title: isMinter ? 'Add a minter to the escrow' : 'Remove a minter from the escrow',
      rows: addressRow('Minter', minter),
      warnings: isMinter ? [MINTER_POWERS] : [],
    }),
  ),

  variant('update_fund_config', { update_config_msg: settings }, ({ update_config_msg: next }) => ({
    title: 'Change the escrow’s settings',
    rows: [
      ...addressRow('Staked token', next.seilor_addr),
      ...addressRow('Voting token', next.ve_seilor_addr),
      ...rowIf(next.kusd_denom, (text) => ({ label: 'Reward denom', text })),
      ...addressRow('Funder of rewards', next.kusd_reward_addr),
      ...rowIf(next.claim_able_time, (time) => ({ label: 'Unstaking opens', time })),
    ],
  })),

  describeGov('the escrow'),
);

export const describer: ContractDescriber = {
  errors: ESCROW_ERRORS,
  guard,
  describe: withState<ContractCall, Escrow>(readEscrow, ESCROW_LINK, describe),
  describeHook: withState<Hook, Escrow>(readEscrow, ESCROW_LINK, describeHook),
};
