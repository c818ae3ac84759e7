import { feeAsset } from '@/lib/amount/fee';
import { readAccount } from '@/lib/chain/account';
import type { Rpc } from '@/lib/chain/rpc';
import { neverFunded } from '@/lib/tx/funding';
import { simulate } from '@/lib/tx/simulate';
import type { WalletAccount } from '@/lib/wallet/wallet';
import { messageOf, type SignedCall } from '../call';

/** It is given no wallet, so nothing that it tries can be signed. */
export async function simulateCall(rpc: Rpc, account: WalletAccount, call: SignedCall) {
  const state = await readAccount(rpc, account.address);
  if (!state) throw neverFunded(rpc.chain);
  const messages = [messageOf(call, account.address)];
  const fee = { units: 0n, asset: feeAsset(rpc.chain) };
  await simulate(rpc, { account, messages, memo: '', fee, gasLimit: 0n }, state.sequence);
}
