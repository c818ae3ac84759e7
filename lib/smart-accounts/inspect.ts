import { ProblemError, QueryError, type Problem } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { describeMessage } from '@/lib/tx/module-messages';
import type { TxRecord } from '@/lib/tx/record';
import { readSmartAccount } from './account';
import type { SignedAction } from './action';
import { OTHER_CHAIN } from './errors';
import { submitAction } from './messages';
import { refusalOf, standingOf } from './standing';

function unreadable(error: unknown): Problem {
  if (!(error instanceof QueryError && /Error parsing/.test(error.message))) throw error;
  return {
    cause: 'The account cannot read this action’s messages.',
    nextStep: 'Ask the owner for the original.',
    raw: error.message,
  };
}

/** All that can be said of a handed-over action with no wallet. */
export async function inspectAction(
  rpc: Rpc,
  action: SignedAction,
  history: readonly TxRecord[] = [],
) {
  const { chain_id: chainId, account: address } = action.signed;
  // Before any query, so that another chain's node never sees the signature.
  if (chainId !== rpc.chain.chainId) {
    const nextStep = `It is for ${chainId}, and this is ${rpc.chain.chainId}. ${OTHER_CHAIN.nextStep}`;
    throw new ProblemError({ cause: OTHER_CHAIN.cause, nextStep });
  }
  const account = await readSmartAccount(rpc, address);
  const [refusal, standing, description] = await Promise.all([
    refusalOf(rpc, action).catch(unreadable),
    standingOf(rpc, action),
    describeMessage(submitAction(account.owner, action), { rpc, history }),
  ]);
  return { account, refusal, standing, description };
}
