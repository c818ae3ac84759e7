import * as v from 'valibot';
import { EXECUTE, SEND, TRANSFER } from '@/lib/actions/shapes';
import { assetOf } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import { balanceOf } from '@/lib/chain/balances';
import type { Problem } from '@/lib/chain/errors';
import { identifyContract } from '@/lib/chain/identify-contract';
import type { Rpc } from '@/lib/chain/rpc';

/** The coins that must be there at the start: those that leave before any step could bring some in. */
function* coinsNeeded(account: string, msgs: readonly unknown[]) {
  for (const message of msgs) {
    if (v.is(SEND, message)) {
      if (message.bank.send.to_address !== account) yield* message.bank.send.amount;
    } else if (v.is(TRANSFER, message)) {
      yield message.ibc.transfer.amount;
    } else {
      if (v.is(EXECUTE, message)) yield* message.wasm.execute.funds;
      return;
    }
  }
}

/** A chain's own error does not say who lacks the coins, and a submitter would think it is them. */
export async function shortfall(
  rpc: Rpc,
  account: string,
  msgs: readonly unknown[],
): Promise<Problem | undefined> {
  const needs = new Map<string, bigint>();
  for (const { denom, amount } of coinsNeeded(account, msgs)) {
    needs.set(denom, (needs.get(denom) ?? 0n) + BigInt(amount));
  }
  for (const [denom, units] of needs) {
    const held = await balanceOf(rpc, account, assetOf(rpc.chain, denom));
    if (held.units >= units) continue;
    // Another contract with these messages may take the coins from elsewhere.
    if ((await identifyContract(rpc, 'account', account)).artifact !== 'smart_account') break;
    return {
      cause: `The smart account holds ${formatAmount(held)}, and this needs ${formatAmount({ ...held, units })}.`,
      nextStep: 'Fund the account first.',
    };
  }
  return undefined;
}
