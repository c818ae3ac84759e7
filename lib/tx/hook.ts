import * as v from 'valibot';
import type { NftRef } from '@/lib/chain/cw721';
import { readPlain } from '@/lib/json/plain';
import { fromBase64, fromUtf8 } from '@/lib/text/bytes';
import type { ContractCall } from './describer';

/** What a contract is told when a token or an NFT is sent to it. */
export type Hook = {
  /** The contract that receives. */
  contract: string;
  sender: string;
  /** The JSON that comes with it. It is null where there is none, and absent where it cannot be read. */
  msg: unknown;
  /** The same as it is written. */
  text: string;
} & ({ token: string; units: bigint } | { nft: NftRef });

const tokenSend = v.strictObject({
  send: v.strictObject({
    contract: v.string(),
    amount: v.pipe(v.string(), v.digits()),
    msg: v.string(),
  }),
});
const nftSend = v.strictObject({
  send_nft: v.strictObject({ contract: v.string(), token_id: v.string(), msg: v.string() }),
});

function decode(base64: string): Pick<Hook, 'msg' | 'text'> {
  let text = base64;
  try {
    text = fromUtf8(fromBase64(base64));
    return { text, msg: text === '' ? null : readPlain(text) };
  } catch {
    return { text, msg: undefined };
  }
}

export function hookOf({ contract: source, sender, msg }: ContractCall): Hook | undefined {
  if (v.is(tokenSend, msg)) {
    const { contract, amount, msg: inner } = msg.send;
    return { contract, sender, ...decode(inner), token: source, units: BigInt(amount) };
  }
  if (!v.is(nftSend, msg)) return undefined;
  const { contract, token_id: tokenId, msg: inner } = msg.send_nft;
  return { contract, sender, ...decode(inner), nft: { contract: source, tokenId } };
}
