import * as v from 'valibot';
import { SEND } from '@/lib/actions/shapes';
import { coinFields } from '@/lib/chain/schemas';
import { fromBase64, fromJsonBytes } from '@/lib/text/bytes';
import { describeExecute } from './describe-execute';
import { describeSend } from './describe-send';
import type { DescribeContext } from './describer';
import type { Description } from './record';
import { unknown } from './unknown';

const text = v.string();
const coins = v.array(v.strictObject(coinFields));

function holdsJson(base64: string): boolean {
  try {
    fromJsonBytes(fromBase64(base64));
    return true;
  } catch {
    return false;
  }
}

const EXECUTE = v.strictObject({
  wasm: v.strictObject({
    execute: v.strictObject({
      contract_addr: text,
      msg: v.pipe(text, v.check(holdsJson)),
      funds: coins,
    }),
  }),
});

/** A CosmosMsg that the contract `sender` will send, described as if that contract signed it. */
export async function describeInner(
  sender: string,
  message: unknown,
  context: DescribeContext,
): Promise<Description> {
  if (v.is(SEND, message)) {
    const { to_address: toAddress, amount } = message.bank.send;
    return describeSend({ fromAddress: sender, toAddress, amount }, context);
  }
  if (v.is(EXECUTE, message)) {
    const { contract_addr: contract, msg, funds } = message.wasm.execute;
    return describeExecute({ sender, contract, msg: fromBase64(msg), funds }, context);
  }
  return unknown('Unknown message', [{ label: 'Message', text: JSON.stringify(message) }]);
}

/** Several descriptions as numbered steps of the one that contains them. */
export function asSteps(steps: readonly Description[]) {
  return {
    rows: steps.flatMap(({ title, rows }, position) => [
      { label: steps.length > 1 ? `Step ${position + 1}` : 'Does', text: title },
      ...rows,
    ]),
    warnings: [...new Set(steps.flatMap(({ warnings }) => warnings ?? []))],
  };
}
