import type { MsgExecuteContract } from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import { fromCoin } from '@/lib/amount/amount';
import { learnAssets } from '@/lib/chain/learn-assets';
import { describersOf } from '@/lib/registry/describers';
import { callOf } from './calls';
import { jsonRow } from './code-rows';
import type { ContractCall, DescribeContext } from './describer';
import { hookOf } from './hook';
import type { Description } from './record';
import { strangerWarnings } from './strangers';
import { unknown } from './unknown';

/** The contract that receives a token knows more of what happens than the token does. */
async function describeKnown(call: ContractCall, context: DescribeContext) {
  const { chain } = context.rpc;
  const hook = hookOf(call);
  if (hook) {
    for (const { describeHook } of await describersOf(chain, hook.contract)) {
      const description = await describeHook?.(hook, context);
      if (description) return { description, trusted: [call.contract, hook.contract] };
    }
  }
  for (const { describe } of await describersOf(chain, call.contract)) {
    const description = await describe(call, context);
    if (description) return { description, trusted: [call.contract] };
  }
  return undefined;
}

export async function describeExecute(
  message: MsgExecuteContract,
  context: DescribeContext,
): Promise<Description> {
  const { rpc } = context;
  await learnAssets(
    rpc,
    message.funds.map(({ denom }) => denom),
  ).catch(() => undefined);
  const { description, trusted } = (await describeKnown(callOf(message), context)) ?? {
    description: unknown('Unknown contract call', [
      { label: 'Contract', address: message.contract },
      jsonRow('Message', message.msg),
    ]),
    trusted: [],
  };
  const strangers = await strangerWarnings(rpc, trusted);
  // Added here so that no describer can leave attached coins out.
  const attached = message.funds.map((coin) => ({
    label: 'Attached',
    amount: fromCoin(rpc.chain, coin),
  }));
  return {
    ...description,
    rows: [...description.rows, ...attached],
    ...(strangers.length > 0 && {
      warnings: [...new Set([...(description.warnings ?? []), ...strangers])],
    }),
  };
}
