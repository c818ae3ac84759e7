import * as v from 'valibot';
import { describeAction } from '@/lib/actions/describe';
import { CLAIM, DELEGATE, EXECUTE, TRANSFER, UNDELEGATE, VOTE } from '@/lib/actions/shapes';
import { formatAmount } from '@/lib/amount/format';
import type { Rpc } from '@/lib/chain/rpc';
import { describeTransfer } from '@/lib/ibc/describe-transfer';
import { transferMessage } from '@/lib/ibc/msg-transfer';
import { readJson } from '@/lib/json/read';
import { fromBase64, fromUtf8 } from '@/lib/text/bytes';
import { asSteps, describeInner } from '@/lib/tx/describe-inner';
import type { DescribeContext } from '@/lib/tx/describer';
import { runGuards } from '@/lib/tx/guards';
import type { Message } from '@/lib/tx/message';
import type { Description, Effect, Row } from '@/lib/tx/record';

function transferIn(sender: string, message: unknown) {
  if (!v.is(TRANSFER, message)) return undefined;
  const { channel_id: channelId, to_address: receiver, amount, timeout } = message.ibc.transfer;
  if (!/^\d{1,20}$/.test(timeout.timestamp)) return undefined;
  const [units, timeoutTime] = [BigInt(amount.amount), BigInt(timeout.timestamp)];
  return { channelId, sender, receiver, denom: amount.denom, units, timeoutTime, memo: '' };
}

async function describeStep(account: string, message: unknown, context: DescribeContext) {
  const transfer = transferIn(account, message);
  if (transfer) return describeTransfer(transfer, context);
  if (v.is(v.union([DELEGATE, UNDELEGATE, CLAIM, VOTE]), message)) {
    return { title: describeAction(context.rpc, message).text, rows: [] };
  }
  return describeInner(account, message, context);
}

function effectRow(effect: Effect): Row {
  const leaves = effect.kind === 'nft' ? !effect.arrives : effect.change.units < 0n;
  const label = leaves ? 'Leaves the account' : 'Enters the account';
  if (effect.kind === 'nft') {
    return { label, nft: { contract: effect.contract, tokenId: effect.tokenId } };
  }
  const amount = { ...effect.change, units: leaves ? -effect.change.units : effect.change.units };
  // A contract chooses its own symbol, so only its address says which token this is.
  return effect.kind === 'token'
    ? { label, text: `${formatAmount(amount)} of the contract ${effect.contract}` }
    : { label, amount };
}

/** What an account's messages do and, where they were simulated, what it gains and loses. */
export async function describeSteps(
  account: string,
  msgs: readonly unknown[],
  context: DescribeContext,
): Promise<Omit<Description, 'title'>> {
  const steps: Description[] = await Promise.all(
    msgs.map((message) => describeStep(account, message, context)),
  );
  const { rows, warnings } = asSteps(steps);
  const effects = (await context.effectsOn?.(account))?.map(effectRow);
  const moved =
    effects?.length === 0 ? [{ label: 'Leaves the account', text: 'Nothing' }] : effects;
  return {
    rows: [...rows, ...(moved ?? [])],
    warnings,
    canChange: steps.some(({ canChange }) => canChange),
  };
}

function asMessage(sender: string, message: unknown): Message[] {
  const transfer = transferIn(sender, message);
  if (transfer) return [transferMessage(transfer)];
  if (!v.is(EXECUTE, message)) return [];
  const { contract_addr: contract, funds } = message.wasm.execute;
  const msg = fromBase64(message.wasm.execute.msg);
  if ('mistake' in readJson(fromUtf8(msg))) return [];
  return [
    { typeUrl: '/cosmwasm.wasm.v1.MsgExecuteContract', value: { sender, contract, msg, funds } },
  ];
}

/** What Orrery would stop in a wallet's own transaction, it stops in an account's. */
export function guardSteps(rpc: Rpc, account: string, msgs: readonly unknown[]): Promise<void> {
  return runGuards(
    rpc,
    msgs.flatMap((message) => asMessage(account, message)),
  );
}
