import type { EncodeObject } from '@cosmjs/proto-signing';
import { calculateFee, type SignerData, type StdFee } from '@cosmjs/stargate';
import { BaseAccount } from 'cosmjs-types/cosmos/auth/v1beta1/auth';
import { TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx';
import { SPEC, type Actor } from './actors';
import { account } from './queries';
import type { Subject } from './subject';

export const feeFor = (gas: number): StdFee => calculateFee(gas, SPEC.gasPrice);

/** These can also claim a wrong chain id, account number or sequence. */
export interface SignOptions extends Partial<SignerData> {
  fee?: StdFee;
  memo?: string;
  timeoutHeight?: bigint;
}

/** Signatures are deterministic, so two chains that agree on an account get the same bytes. */
export async function sign(
  subject: Subject,
  { address, signer }: Actor,
  messages: readonly EncodeObject[],
  { fee = feeFor(5_000_000), memo = '', timeoutHeight, ...claimed }: SignOptions = {},
): Promise<Uint8Array> {
  const { answer } = await account({ address })(subject);
  const { accountNumber, sequence } = BaseAccount.decode(
    answer?.account?.value ?? new Uint8Array(),
  );
  const signerData = {
    chainId: SPEC.chainId,
    accountNumber,
    sequence: Number(sequence),
    ...claimed,
  };
  const signed = await signer.sign(address, messages, fee, memo, signerData, timeoutHeight);
  return TxRaw.encode(signed).finish();
}
