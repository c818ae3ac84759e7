import { SigningStargateClient } from '@cosmjs/stargate';
import { TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx';
import type { Chain } from '@/config/chain';
import type { AccountState } from '@/lib/chain/account';
import type { Wallet } from '@/lib/wallet/wallet';
import { aminoTypes, registry } from './codec';
import { feeCoins, type Draft } from './simulate';

/** The bytes are made from the document that the wallet returns, whose memo or fee may differ. */
export async function sign(
  wallet: Wallet,
  chain: Chain,
  { account, messages, memo, fee, gasLimit }: Draft,
  { accountNumber, sequence }: AccountState,
  timeoutHeight: bigint,
): Promise<Uint8Array> {
  const signer = await wallet.signer(chain);
  const client = await SigningStargateClient.offline(signer, { registry, aminoTypes });
  const signed = await client.sign(
    account.address,
    messages,
    { amount: feeCoins(fee), gas: gasLimit.toString() },
    memo,
    { chainId: chain.chainId, accountNumber, sequence: Number(sequence) },
    timeoutHeight,
  );
  return TxRaw.encode(signed).finish();
}
