import * as v from 'valibot';
import type { RemoteMessage } from '@/lib/actions/messages';
import { EXECUTE } from '@/lib/actions/shapes';
import { withTimeout } from '@/lib/actions/timeout';
import { queryContract } from '@/lib/chain/contract';
import { ProblemError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { readJson } from '@/lib/json/read';
import { writeJson } from '@/lib/json/value';
import { fromBase64, fromUtf8, toJsonBytes } from '@/lib/text/bytes';
import { toMillis } from '@/lib/text/time';
import type { TxRecord } from '@/lib/tx/record';
import { review } from '@/lib/tx/review';
import type { WalletAccount } from '@/lib/wallet/wallet';
import { readSmartAccount } from './account';
import { newNonce, type UnsignedAction } from './action';
import { actionText, toAscii } from './action-text';
import { MAX_ACTION_BYTES } from './handover';
import { executeDirectly } from './messages';
import { shortfall } from './shortfall';
import { guardSteps } from './steps';

/** A call's JSON on one line of ASCII, which the wallet then shows as text and not as base64. */
function readable(message: unknown): unknown {
  if (!v.is(EXECUTE, message)) return message;
  const { execute } = message.wasm;
  const reading = readJson(fromUtf8(fromBase64(execute.msg)));
  if ('mistake' in reading) {
    throw new ProblemError({ cause: reading.mistake, nextStep: 'Correct that step’s message.' });
  }
  return { wasm: { execute: { ...execute, msg: btoa(toAscii(writeJson(reading.value))) } } };
}

async function refuseOtherText(rpc: Rpc, { msgs, nonce, signed }: UnsignedAction, text: string) {
  const query = { action_text: { msgs, nonce, expires: signed.expires } };
  const theirs = await queryContract(rpc, signed.account, query, v.object({ text: v.string() }));
  if (theirs.text === text) return;
  throw new ProblemError({
    cause: 'The account words this action differently, and would refuse its signature.',
    nextStep: 'Try again, or carry it out directly.',
    raw: theirs.text,
  });
}

export interface ActionDraft {
  account: string;
  steps: readonly RemoteMessage[];
  lifetimeMs: number;
}

/**
 * An action, its text and what it would do, which is simulated as the owner's own transaction. An
 * owner with no coins cannot simulate and may still sign. Any other failure is thrown.
 */
export async function prepareAction(
  rpc: Rpc,
  owner: WalletAccount,
  { account, steps, lifetimeMs }: ActionDraft,
  history: readonly TxRecord[] = [],
) {
  const [{ generation }, { time }, timed] = await Promise.all([
    readSmartAccount(rpc, account),
    rpc.status(),
    Promise.all(steps.map((step) => withTimeout(rpc, step, lifetimeMs))),
  ]);
  const msgs = timed.map(readable);
  if (toJsonBytes(msgs).length > MAX_ACTION_BYTES) {
    throw new ProblemError({
      cause: 'This action is over 64 kB, which is too large to hand over.',
      nextStep: 'Split it into several.',
    });
  }
  await guardSteps(rpc, account, msgs);
  const lack = await shortfall(rpc, account, msgs);
  if (lack) throw new ProblemError(lack);
  const messages = [executeDirectly(account, owner.address, msgs)];
  const reviewed = await review(rpc, owner, { messages }, history);
  if ('problem' in reviewed && !('lacksFee' in reviewed && reviewed.lacksFee)) {
    throw new ProblemError(reviewed.problem);
  }

  const expires = Math.floor((toMillis(time) + lifetimeMs) / 1000);
  const signed = { chain_id: rpc.chain.chainId, account, generation, expires };
  const action: UnsignedAction = { msgs, signed, nonce: newNonce() };
  const text = actionText(action);
  await refuseOtherText(rpc, action, text);

  const descriptions = reviewed.descriptions.map(({ rows, warnings }) => ({
    title: 'Whoever submits it makes the account do this',
    rows: [...rows, { label: 'Expires', time: expires * 1000 }],
    warnings,
  }));
  return { action, text, descriptions, isSimulated: reviewed.outcome === 'ready' };
}
