import * as v from 'valibot';
import { moduleAddress } from '../../sdk/address';
import type { Context } from '../../sdk/context';
import {
  adjust,
  integerCodec,
  jsonCodec,
  keyBytes,
  nextInSequence,
  Table,
} from '../../store/table';
import { credit, debit } from '../bank/ledger';
import { bondDenom } from './params';

export const bondedPool = ({ prefix }: Context) => moduleAddress(prefix, 'bonded_tokens_pool');
export const unbondingPool = ({ prefix }: Context) =>
  moduleAddress(prefix, 'not_bonded_tokens_pool');

/** By validator. Nothing is ever slashed, so a share is always worth one coin. */
export const delegations = ({ store }: Context, delegator: string) =>
  new Table(store.scope('staking', 'delegations', delegator), integerCodec);

export const stakes = ({ store }: Context) =>
  new Table(store.scope('staking', 'stakes'), integerCodec);

export function changeDelegation(
  context: Context,
  delegator: string,
  validator: string,
  change: bigint,
): void {
  adjust(delegations(context, delegator), validator, change);
  adjust(stakes(context), validator, change);
}

const unbondingSchema = v.object({
  delegator: v.string(),
  validator: v.string(),
  amount: v.string(),
  height: v.number(),
  /** Milliseconds since 1970. */
  completion: v.number(),
});

export type Unbonding = v.InferOutput<typeof unbondingSchema>;

/** All take equally long, so they complete in the order of their ids. */
const queue = ({ store }: Context) =>
  new Table(store.scope('staking', 'unbonding'), jsonCodec(unbondingSchema));

export function startUnbonding(context: Context, unbonding: Unbonding): void {
  queue(context).set(keyBytes(nextInSequence(context.store, 'unbonding')), unbonding);
}

export function unbondingsOf(context: Context, delegator: string, validator: string) {
  return [...queue(context).range()].filter(
    ({ value }) => value.delegator === delegator && value.validator === validator,
  );
}

export function isUnbondingDue(context: Context): boolean {
  const [first] = queue(context).range();
  return first !== undefined && first.value.completion <= context.block.time;
}

export function completeUnbondings(context: Context): void {
  for (const { key, value } of queue(context).range()) {
    if (value.completion > context.block.time) return;
    const coins = [{ denom: bondDenom(context), amount: BigInt(value.amount) }];
    debit(context, unbondingPool(context), coins);
    credit(context, value.delegator, coins);
    queue(context).delete(key);
  }
}
