import * as v from 'valibot';
import { assetOf } from '@/lib/amount/amount';
import { wireDecimal } from '@/lib/amount/decimal';
import { formatSymbol } from '@/lib/amount/format';
import { percentText } from '@/lib/amount/percent';
import type { Rpc } from '@/lib/chain/rpc';
import { bigCoinFields } from '@/lib/chain/schemas';
import { wireInteger } from '@/lib/chain/wire';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import { otherRecipientWarnings } from '@/lib/tx/recipient-warnings';
import type { Row } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';
import { SIMPLE_ERRORS } from '../errors';
import { MANAGE, SIMPLE_VAULT } from '../paths';
import { strategyWarnings } from '../strategy';
import { guard } from './guard';
import { STRATEGY } from './messages';
import { readSimpleVault } from './queries';

const identified = v.strictObject({ identifier: v.string() });
const recipient = v.nullish(
  v.pipe(
    v.union([
      v.strictObject({ addr: v.string() }),
      v.strictObject({ a_d_o: v.strictObject({ address: identified, msg: v.optional(v.null()) }) }),
    ]),
    v.transform((named) => ('addr' in named ? named.addr : named.a_d_o.address.identifier)),
  ),
);
const common = {
  recipient,
  strategy: v.nullish(v.literal(STRATEGY)),
  strategy_address: v.nullish(v.string()),
};
const coin = v.strictObject(bigCoinFields);
const withdrawal = v.strictObject({
  token: v.string(),
  withdrawal_type: v.nullish(
    v.union([v.strictObject({ amount: wireInteger }), v.strictObject({ percentage: wireDecimal })]),
  ),
});

function amountRows(
  rpc: Rpc,
  wanted: v.InferOutput<typeof coin>,
  call: ContractCall,
  toStrategy: boolean,
): Row[] {
  const asset = assetOf(rpc.chain, wanted.denom);
  const attached = BigInt(call.funds.find(({ denom }) => denom === asset.denom)?.amount ?? 0);
  const rows = [
    { label: 'Amount', amount: { asset, units: wanted.amount } },
    {
      label: 'From your vault balance',
      amount: { asset, units: toStrategy ? wanted.amount - attached : 0n },
    },
    { label: 'Comes back', amount: { asset, units: attached - wanted.amount } },
  ];
  return rows.filter(({ amount }) => amount.units > 0n);
}

function withdrawalRow(
  rpc: Rpc,
  { token, withdrawal_type: how }: v.InferOutput<typeof withdrawal>,
): Row {
  const asset = assetOf(rpc.chain, token);
  if (how && 'amount' in how) return { label: 'Amount', amount: { asset, units: how.amount } };
  const part = how ? `${percentText(how.percentage)}%` : 'All';
  return { label: 'Amount', text: `${part} of your ${formatSymbol(asset)} there` };
}

const strategyRows = (address: string | null | undefined) =>
  address ? [{ label: 'Strategy', address }] : [];

const DEPOSIT = 'Deposit in the vault';

const describe = oneOf<ContractCall>(
  variant('deposit', { ...common, amount: v.nullish(coin) }, async (fields, call, context) => {
    const { rpc } = context;
    const to = fields.recipient ?? call.sender;
    const strategy =
      fields.strategy &&
      (fields.strategy_address ?? (await readSimpleVault(rpc, call.contract)).strategy);
    return {
      title: fields.strategy ? 'Deposit in the vault’s strategy' : DEPOSIT,
      rows: [
        ...(fields.amount ? amountRows(rpc, fields.amount, call, Boolean(fields.strategy)) : []),
        ...strategyRows(strategy),
        { label: 'For', address: to },
      ],
      warnings: [
        ...otherRecipientWarnings('a vault balance', { from: call.sender, to }, context),
        ...(strategy ? await strategyWarnings(rpc, strategy) : []),
      ],
      canChange: Boolean(fields.strategy),
      link: SIMPLE_VAULT,
    };
  }),

  variant('withdraw', { ...common, withdrawals: v.array(withdrawal) }, (fields, call, context) => {
    const to = fields.recipient ?? call.sender;
    return {
      title: fields.strategy ? 'Withdraw from the vault’s strategy' : 'Withdraw from the vault',
      rows: [
        ...fields.withdrawals.map((one) => withdrawalRow(context.rpc, one)),
        ...strategyRows(fields.strategy_address),
        { label: 'To', address: to },
      ],
      warnings: otherRecipientWarnings('the coins', { from: call.sender, to }, context),
      link: SIMPLE_VAULT,
    };
  }),

  variant(
    'update_strategy',
    { strategy: v.literal(STRATEGY), address: identified },
    async ({ address }, _, { rpc }) => ({
      title: 'Set the vault’s strategy',
      rows: strategyRows(address.identifier),
      warnings: await strategyWarnings(rpc, address.identifier),
      link: MANAGE,
    }),
  ),

  variant('andr_receive', { receive: v.null() }, (_, { sender }) => ({
    title: DEPOSIT,
    rows: [{ label: 'For', address: sender }],
    link: SIMPLE_VAULT,
  })),

  variant('andr_receive', { update_owner: v.strictObject({ address: v.string() }) }, (fields) => ({
    title: 'Hand over the vault',
    rows: [{ label: 'New owner', address: fields.update_owner.address }],
    warnings: ['This takes effect at once, and only the new owner can undo it.'],
    link: MANAGE,
  })),
);

export const describer: ContractDescriber = { describe, guard, errors: SIMPLE_ERRORS };
