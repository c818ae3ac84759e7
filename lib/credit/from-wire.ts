import * as v from 'valibot';
import { wireDecimal } from '@/lib/amount/decimal';
import { bigCoinFields } from '@/lib/chain/schemas';
import { wireInteger } from '@/lib/chain/wire';
import { VAULT_PARTS, type Action, type Quantity } from './actions';

const text = v.string();

const coin = v.pipe(
  v.strictObject(bigCoinFields),
  v.transform(({ denom, amount }) => ({ denom, units: amount })),
);

const actionCoin = v.pipe(
  v.strictObject({
    denom: text,
    amount: v.union([v.literal('account_balance'), v.strictObject({ exact: wireInteger })]),
  }),
  v.transform(({ denom, amount }): { denom: string; units: Quantity } => ({
    denom,
    units: amount === 'account_balance' ? 'all' : amount.exact,
  })),
);

const vault = v.pipe(
  v.strictObject({ address: text }),
  v.transform(({ address }) => address),
);

function action<Fields>(
  name: string,
  fields: v.GenericSchema<unknown, Fields>,
  build: (fields: Fields) => Action,
) {
  return v.pipe(
    v.strictObject({ [name]: v.unknown() }),
    v.transform((envelope) => envelope[name]),
    fields,
    v.transform(build),
  );
}

const shares = v.strictObject({ vault, amount: wireInteger });
const liquidation = { liquidatee_account_id: text, debt_coin: coin };
const PARTS = ['unlocked', 'locked', 'unlocking'] as const;

/** Strict, so that a step with a field that the review would not show makes the list unknown. */
export const actionSchema = v.union([
  ...(['deposit', 'withdraw', 'borrow'] as const).map((kind) =>
    action(kind, coin, (fields) => ({ kind, ...fields })),
  ),
  action('repay', actionCoin, (fields) => ({ kind: 'repay', ...fields })),
  action(
    'repay',
    v.strictObject({ recipient_account_id: v.nullish(text), coin: actionCoin }),
    (fields) => ({
      kind: 'repay',
      recipient: fields.recipient_account_id ?? undefined,
      ...fields.coin,
    }),
  ),
  action('enter_vault', v.strictObject({ vault, coin: actionCoin }), (fields) => ({
    kind: 'enter-vault',
    vault: fields.vault,
    ...fields.coin,
  })),
  action('exit_vault', shares, (fields) => ({
    kind: 'exit-vault',
    vault: fields.vault,
    shares: fields.amount,
  })),
  action('request_vault_unlock', shares, (fields) => ({
    kind: 'request-unlock',
    vault: fields.vault,
    shares: fields.amount,
  })),
  action('exit_vault_unlocked', v.strictObject({ vault, id: v.number() }), (fields) => ({
    kind: 'exit-unlocked',
    ...fields,
  })),
  action(
    'liquidate_coin',
    v.strictObject({ ...liquidation, request_coin_denom: text }),
    (fields) => ({
      kind: 'liquidate-coin',
      target: fields.liquidatee_account_id,
      collateral: fields.request_coin_denom,
      ...fields.debt_coin,
    }),
  ),
  ...PARTS.map((part) =>
    action(
      'liquidate_vault',
      v.strictObject({
        ...liquidation,
        request_vault: vault,
        position_type: v.literal(VAULT_PARTS[part]),
      }),
      (fields) => ({
        kind: 'liquidate-vault',
        target: fields.liquidatee_account_id,
        vault: fields.request_vault,
        part,
        ...fields.debt_coin,
      }),
    ),
  ),
  action(
    'swap_exact_in',
    v.strictObject({ coin_in: actionCoin, denom_out: text, slippage: wireDecimal }),
    (fields) => ({
      kind: 'swap',
      to: fields.denom_out,
      slippage: fields.slippage,
      ...fields.coin_in,
    }),
  ),
  action(
    'provide_liquidity',
    v.strictObject({
      coins_in: v.array(actionCoin),
      lp_token_out: text,
      minimum_receive: wireInteger,
    }),
    (fields) => ({
      kind: 'provide',
      pool: fields.lp_token_out,
      coins: fields.coins_in,
      leastShares: fields.minimum_receive,
    }),
  ),
  action('withdraw_liquidity', v.strictObject({ lp_token: actionCoin }), (fields) => ({
    kind: 'withdraw-liquidity',
    ...fields.lp_token,
  })),
  action('refund_all_coin_balances', v.strictObject({}), () => ({ kind: 'refund-all' })),
]);
