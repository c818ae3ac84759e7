import { sha256 } from '@noble/hashes/sha2.js';
import type { MsgInstantiateContract2, MsgStoreCode } from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import { fromCoin } from '@/lib/amount/amount';
import { artifactWithChecksum } from '@/lib/chain/artifacts';
import { gunzip, isGzip } from '@/lib/chain/gzip';
import { fromUtf8, toHex } from '@/lib/text/bytes';
import type { DescribeContext } from './describer';
import type { Description } from './record';

export async function describeUpload({ wasmByteCode }: MsgStoreCode): Promise<Description> {
  const bytecode = isGzip(wasmByteCode) ? await gunzip(wasmByteCode) : wasmByteCode;
  const checksum = toHex(sha256(bytecode));
  const artifact = artifactWithChecksum(checksum);
  return {
    title: artifact ? `Upload the ${artifact} code` : 'Upload unknown code',
    rows: [
      { label: 'Size', text: `${Math.ceil(bytecode.length / 1000)} kB` },
      { label: 'Checksum', text: checksum },
    ],
  };
}

export function describeInstantiate(
  { label, codeId, admin, msg, funds }: MsgInstantiateContract2,
  { rpc }: DescribeContext,
): Description {
  return {
    title: `Create the contract “${label}”`,
    rows: [
      { label: 'Code id', text: String(codeId) },
      admin
        ? { label: 'Migration admin', address: admin }
        : { label: 'Migration admin', text: 'None: the code can never be changed' },
      { label: 'Settings', text: fromUtf8(msg) },
      ...funds.map((coin) => ({ label: 'Attached', amount: fromCoin(rpc.chain, coin) })),
    ],
  };
}
