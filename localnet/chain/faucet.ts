import { secp256k1 } from '@noble/curves/secp256k1.js';
import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx';
import { PubKey } from 'cosmjs-types/cosmos/crypto/secp256k1/keys';
import { SignMode } from 'cosmjs-types/cosmos/tx/signing/v1beta1/signing';
import { AuthInfo, SignDoc, TxBody, TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx';
import { queryAccount } from '../modules/auth/queries';
import { keyAddress, parseAddress, sha256 } from '../sdk/address';
import { toWire } from '../sdk/coins';
import { ChainError, UNREGISTERED } from '../sdk/errors';
import { pack } from '../sdk/router';
import { leastFee } from '../tx/fee';
import type { Chain } from './chain';
import { allowance } from './specs';

const SECRET_KEY = sha256('orrery local faucet');
const PUBLIC_KEY = secp256k1.getPublicKey(SECRET_KEY);
const GAS_LIMIT = 200_000n;

export function faucetAddress(prefix: string): string {
  return keyAddress(prefix, PUBLIC_KEY);
}

function signedPayment(chain: Chain, toAddress: string): Uint8Array {
  const { chainId, prefix, gasPrice } = chain.spec;
  const fromAddress = faucetAddress(prefix);
  const { accountNumber, sequence } = chain.read((context) => queryAccount(context, fromAddress));
  const amount = allowance(chain.spec, 'faucet').map(toWire);

  const messages = [pack(MsgSend, { fromAddress, toAddress, amount })];
  const bodyBytes = TxBody.encode(TxBody.fromPartial({ messages, memo: 'Faucet' })).finish();
  const modeInfo = { single: { mode: SignMode.SIGN_MODE_DIRECT } };
  const authInfoBytes = AuthInfo.encode(
    AuthInfo.fromPartial({
      signerInfos: [{ publicKey: pack(PubKey, { key: PUBLIC_KEY }), modeInfo, sequence }],
      fee: { amount: [toWire(leastFee(gasPrice, GAS_LIMIT))], gasLimit: GAS_LIMIT },
    }),
  ).finish();

  const signDoc = SignDoc.encode({ bodyBytes, authInfoBytes, chainId, accountNumber }).finish();
  const signatures = [secp256k1.sign(signDoc, SECRET_KEY)];
  return TxRaw.encode({ bodyBytes, authInfoBytes, signatures }).finish();
}

/** Sends the faucet's allowance by an ordinary transaction, and returns its hash. */
export function payFromFaucet(chain: Chain, address: string): Uint8Array {
  const { tx, result } = chain.submit(
    signedPayment(chain, parseAddress(chain.spec.prefix, address)),
  );
  if (result.code !== 0) throw new ChainError(UNREGISTERED, result.log);
  return sha256(tx);
}
