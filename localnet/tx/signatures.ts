import { secp256k1 } from '@noble/curves/secp256k1.js';
import type { BaseAccount } from 'cosmjs-types/cosmos/auth/v1beta1/auth';
import { PubKey } from 'cosmjs-types/cosmos/crypto/secp256k1/keys';
import { SignMode } from 'cosmjs-types/cosmos/tx/signing/v1beta1/signing';
import type { Any } from 'cosmjs-types/google/protobuf/any';
import { accounts } from '../modules/auth/accounts';
import { keyAddress, sha256 } from '../sdk/address';
import { toBase64 } from '../sdk/bytes';
import type { Context } from '../sdk/context';
import { ChainError, failingAs, messageOf, SDK } from '../sdk/errors';
import { event } from '../sdk/events';
import type { Transaction } from './decode';
import { signBytes } from './sign-bytes';

const SIGNATURE_BYTES = 64;

function publicKeyOf(key: Any | undefined): Uint8Array {
  if (!key) throw new ChainError(SDK.invalidPubkey, 'pubkey on account is not set');
  if (key.typeUrl !== PubKey.typeUrl) {
    throw new ChainError(SDK.invalidPubkey, `unrecognized public key type: ${key.typeUrl}`);
  }
  return failingAs(SDK.txDecode, () => PubKey.decode(key.value).key);
}

function verify(context: Context, transaction: Transaction, index: number, account: BaseAccount) {
  const { chainId } = context;
  const { accountNumber, sequence } = account;
  const mode = transaction.authInfo.signerInfos[index]?.modeInfo?.single?.mode;
  const signature = transaction.raw.signatures[index];
  const publicKey = publicKeyOf(account.pubKey);

  let cause = 'unable to verify single signer signature';
  try {
    const digest = sha256(signBytes(transaction, mode, chainId, account));
    const sized = signature?.length === SIGNATURE_BYTES;
    if (sized && secp256k1.verify(signature, digest, publicKey, { prehash: false })) return;
  } catch (error) {
    cause = messageOf(error);
  }
  const advice =
    mode === SignMode.SIGN_MODE_LEGACY_AMINO_JSON
      ? `(${accountNumber}), sequence (${sequence}) and chain-id (${chainId})`
      : `(${accountNumber}) and chain-id (${chainId}): (${cause})`;
  const detail = `signature verification failed; please verify account number ${advice}`;
  throw new ChainError(SDK.unauthorized, detail);
}

/** Checks each signer's sequence and, outside a simulation, signature. Then uses the sequence up. */
export function authenticate(context: Context, transaction: Transaction, simulating: boolean) {
  transaction.signers.forEach((address, index) => {
    const stored = accounts(context).get(address);
    if (!stored) throw new ChainError(SDK.unknownAddress, `account ${address} does not exist`);
    const info = transaction.authInfo.signerInfos[index];
    const account = { ...stored, pubKey: info?.publicKey ?? stored.pubKey };

    if (!simulating && keyAddress(context.prefix, publicKeyOf(account.pubKey)) !== address) {
      const detail = `pubKey does not match signer address ${address} with signer index: ${index}`;
      throw new ChainError(SDK.invalidPubkey, detail);
    }
    const sequence = info?.sequence ?? 0n;
    if (sequence !== account.sequence) {
      const detail = `account sequence mismatch, expected ${account.sequence}, got ${sequence}`;
      throw new ChainError(SDK.wrongSequence, detail);
    }
    if (!simulating) verify(context, transaction, index, account);

    accounts(context).set(address, { ...account, sequence: sequence + 1n });
    context.events.push(
      event('tx', { acc_seq: `${address}/${sequence}` }),
      event('tx', { signature: toBase64(transaction.raw.signatures[index] ?? new Uint8Array()) }),
    );
  });
}
