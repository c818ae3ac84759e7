import { encodeSecp256k1Pubkey } from '@cosmjs/amino';
import {
  encodePubkey,
  isOfflineDirectSigner,
  makeAuthInfoBytes,
  makeSignDoc,
  type OfflineDirectSigner,
} from '@cosmjs/proto-signing';
import { SigningStargateClient } from '@cosmjs/stargate';
import { TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx';
import type { Chain } from '@/config/chain';
import type { AccountState } from '@/lib/chain/account';
import { ProblemError } from '@/lib/chain/errors';
import { fromBase64 } from '@/lib/text/bytes';
import type { Wallet } from '@/lib/wallet/wallet';
import { aminoTypes, registry } from './codec';
import { refuseAlterableJson } from './exact-json';
import { extensionOptionsOf, requireSameOptions } from './extension-options';
import { refuseUnusableForms } from './module-messages';
import { feeCoins, type Draft } from './simulate';

/** CosmJS's client has no place for extension options, so these are its steps with them. */
async function signWithOptions(
  signer: OfflineDirectSigner,
  chain: Chain,
  { account, messages, memo, fee, gasLimit }: Draft,
  { accountNumber, sequence }: AccountState,
  timeoutHeight: bigint,
): Promise<Uint8Array> {
  const extensionOptions = extensionOptionsOf(messages);
  const body = registry.encodeTxBody({ messages, memo, timeoutHeight, extensionOptions });
  const authInfo = makeAuthInfoBytes(
    [{ pubkey: encodePubkey(encodeSecp256k1Pubkey(account.pubkey)), sequence }],
    feeCoins(fee),
    Number(gasLimit),
    undefined,
    undefined,
  );
  const { signed, signature } = await signer.signDirect(
    account.address,
    makeSignDoc(body, authInfo, chain.chainId, accountNumber),
  );
  const { bodyBytes, authInfoBytes } = signed;
  requireSameOptions(body, bodyBytes);
  const signatures = [fromBase64(signature.signature)];
  return TxRaw.encode({ bodyBytes, authInfoBytes, signatures }).finish();
}

/** The bytes are made from the document that the wallet returns, whose memo or fee may differ. */
export async function sign(
  wallet: Wallet,
  chain: Chain,
  draft: Draft,
  state: AccountState,
  timeoutHeight: bigint,
): Promise<Uint8Array> {
  const { account, messages, memo, fee, gasLimit } = draft;
  const { accountNumber, sequence } = state;
  const signer = await wallet.signer(chain);
  const isDirect = isOfflineDirectSigner(signer);
  // The review went by what the wallet said of its account. This goes by the signer that it gave.
  const asSigner = { ...account, aminoOnly: !isDirect };
  refuseUnusableForms(chain, asSigner, messages);
  refuseAlterableJson(asSigner, messages);
  if (extensionOptionsOf(messages).length > 0) {
    if (isDirect) return signWithOptions(signer, chain, draft, state, timeoutHeight);
    throw new ProblemError({
      cause: 'This wallet signs only amino JSON, which cannot carry extension options.',
      nextStep: 'Use another wallet.',
    });
  }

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
