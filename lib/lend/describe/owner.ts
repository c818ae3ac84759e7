import * as v from 'valibot';
import { assetOf, type Asset } from '@/lib/amount/amount';
import { wireDecimal } from '@/lib/amount/decimal';
import { formatAmount } from '@/lib/amount/format';
import { percentText } from '@/lib/amount/percent';
import { wireInteger } from '@/lib/chain/wire';
import type { ContractCall } from '@/lib/tx/describer';
import type { Row } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';
import { marketOf, marketPath, NO_CAP } from '../bank';
import { readBank } from '../read-bank';
import { describeRole, MANAGE } from './roles';

const share = v.optional(wireDecimal);
const paramsSchema = v.strictObject({
  max_loan_to_value: share,
  liquidation_threshold: share,
  liquidation_bonus: share,
  reserve_factor: share,
  interest_rate_model: v.optional(
    v.strictObject({
      optimal_utilization_rate: wireDecimal,
      base: wireDecimal,
      slope_1: wireDecimal,
      slope_2: wireDecimal,
    }),
  ),
  deposit_enabled: v.optional(v.boolean()),
  borrow_enabled: v.optional(v.boolean()),
  deposit_cap: v.optional(wireInteger),
});
const marketFields = { denom: v.string(), params: paramsSchema };

const percent = (value: bigint | undefined) =>
  value === undefined ? undefined : `${percentText(value)}%`;
const onOrOff = (isOn: boolean | undefined) =>
  isOn === undefined ? undefined : isOn ? 'On' : 'Off';

/** A row for each term that the message sets. */
function termRows(params: v.InferOutput<typeof paramsSchema>, asset: Asset): Row[] {
  const { interest_rate_model: model, deposit_cap: units } = params;
  const cap =
    units === NO_CAP ? 'None' : units === undefined ? units : formatAmount({ units, asset });
  return Object.entries({
    'Max LTV': percent(params.max_loan_to_value),
    'Liquidation threshold': percent(params.liquidation_threshold),
    'Liquidation bonus': percent(params.liquidation_bonus),
    'Reserve factor': percent(params.reserve_factor),
    'Optimal utilisation': percent(model?.optimal_utilization_rate),
    'Base rate': percent(model?.base),
    'Rise up to optimal': percent(model?.slope_1),
    'Rise beyond optimal': percent(model?.slope_2),
    Deposits: onOrOff(params.deposit_enabled),
    Borrowing: onOrOff(params.borrow_enabled),
    'Deposit cap': cap,
  }).flatMap(([label, text]) => (text === undefined ? [] : [{ label, text }]));
}

const linkTo = (denom: string) => ({ label: 'Open the market', href: marketPath(denom) });

export const describeOwnerCalls = oneOf<ContractCall>(
  describeRole('update_owner', 'the bank’s owner'),
  describeRole('update_emergency_owner', 'the bank’s emergency owner'),

  variant('init_asset', marketFields, ({ denom, params }, _, { rpc }) => {
    const asset = assetOf(rpc.chain, denom);
    return {
      title: `Add a market for ${asset.symbol}`,
      rows: [{ label: 'Denom', text: denom }, ...termRows(params, asset)],
      warnings: ['A market can be switched off, but never removed.'],
      link: linkTo(denom),
    };
  }),

  variant('update_asset', marketFields, async ({ denom, params }, { contract }, { rpc }) => {
    const asset = assetOf(rpc.chain, denom);
    const bank = await readBank(rpc, contract).catch(() => undefined);
    const was = bank && marketOf(bank, denom)?.threshold;
    const { liquidation_threshold: threshold } = params;
    const mayLower = threshold !== undefined && (was === undefined || threshold < was);
    return {
      title: `Change the ${asset.symbol} market`,
      rows: termRows(params, asset),
      warnings: mayLower ? ['A lower threshold can make borrowers liquidatable at once.'] : [],
      link: linkTo(denom),
    };
  }),

  variant(
    'update_config',
    { config: v.strictObject({ close_factor: wireDecimal }) },
    ({ config }) => ({
      title: 'Set the close factor',
      rows: [{ label: 'Close factor', text: percent(config.close_factor) ?? '' }],
      link: MANAGE,
    }),
  ),

  variant(
    'update_uncollateralized_loan_limit',
    { user: v.string(), denom: v.string(), new_limit: wireInteger },
    ({ user, denom, new_limit: units }, _, { rpc }) => ({
      title: units > 0n ? 'Set a credit line' : 'End a credit line',
      rows: [
        { label: 'Borrower', address: user },
        { label: 'Limit', amount: { units, asset: assetOf(rpc.chain, denom) } },
      ],
      warnings:
        units > 0n
          ? [
              'That address can borrow this with no collateral. If it never repays, depositors lose it.',
            ]
          : [],
      link: MANAGE,
    }),
  ),
);
