import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import type { Problem } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { toMillis } from '@/lib/text/time';
import { readSmartAccount } from './account';
import type { SignedAction, UnsignedAction } from './action';
import { ACCOUNT_ERRORS } from './errors';
import type { QueryMsg } from './generated';

export type Standing = 'open' | 'used' | 'cancelled' | 'expired';

const spentSchema = v.object({ spent: v.nullable(v.picklist(['used', 'cancelled'])) });

/** What became of an action. Its signature is not sent, so the node cannot submit it. */
export async function standingOf(rpc: Rpc, { signed, nonce }: UnsignedAction): Promise<Standing> {
  const query: QueryMsg = { nonce: { nonce } };
  const [{ spent }, { generation }, { time }] = await Promise.all([
    queryContract(rpc, signed.account, query, spentSchema),
    readSmartAccount(rpc, signed.account),
    rpc.status(),
  ]);
  if (spent) return spent;
  if (generation !== signed.generation) return 'cancelled';
  return toMillis(time) < signed.expires * 1000 ? 'open' : 'expired';
}

const refusalSchema = v.object({ refusal: v.nullable(v.string()) });

/** Why the account would refuse an action now. */
export async function refusalOf(
  rpc: Rpc,
  action: SignedAction,
  account = action.signed.account,
): Promise<Problem | undefined> {
  const query = { refusal: action };
  const { refusal } = await queryContract(rpc, account, query, refusalSchema);
  if (refusal === null) return undefined;
  const rule = ACCOUNT_ERRORS.find(({ pattern }) => pattern.test(refusal));
  return rule
    ? { cause: rule.cause, nextStep: rule.nextStep }
    : { cause: 'The account refuses this action.', nextStep: 'The details say why.', raw: refusal };
}
