import { instantiate2Address } from '@cosmjs/cosmwasm';
import { sha256 } from '@noble/hashes/sha2.js';
import { hex } from '@scure/base';
import type {
  MsgInstantiateContract,
  MsgInstantiateContract2,
  MsgStoreCode,
} from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import { fromCoin } from '@/lib/amount/amount';
import { artifactTitle } from '@/lib/chain/artifacts';
import { artifactWithChecksum } from '@/lib/chain/checksums';
import { gunzip, isGzip } from '@/lib/chain/gzip';
import { readPlain } from '@/lib/json/plain';
import { artifactDescriber } from '@/lib/registry/describers';
import { fromUtf8, toHex } from '@/lib/text/bytes';
import { identifyCode, jsonRow } from './code-rows';
import type { DescribeContext } from './describer';
import type { Description } from './record';

export async function describeUpload({ wasmByteCode }: MsgStoreCode): Promise<Description> {
  const bytecode = isGzip(wasmByteCode) ? await gunzip(wasmByteCode) : wasmByteCode;
  const checksum = toHex(sha256(bytecode));
  const artifact = artifactWithChecksum(checksum);
  return {
    title: artifact ? `Upload the ${artifactTitle(artifact)} code` : 'Upload unknown code',
    rows: [
      { label: 'Size', text: `${Math.ceil(bytecode.length / 1000)} kB` },
      { label: 'Checksum', text: checksum },
    ],
  };
}

type Code = Awaited<ReturnType<typeof identifyCode>>;
type Creation = MsgInstantiateContract | MsgInstantiateContract2;

/** What the contract's own describer makes of its settings, if the code is ours. */
async function describeCreation(message: Creation, code: Code, context: DescribeContext) {
  const { checksum, artifact } = code;
  // It needs the contract's address, which only a salt fixes in advance.
  if (!checksum || !artifact || !('salt' in message) || message.fixMsg) return undefined;

  const { sender, salt, funds } = message;
  const { bech32Prefix } = context.rpc.chain;
  const contract = instantiate2Address(hex.decode(checksum), sender, salt, bech32Prefix);
  const call = { contract, sender, funds, msg: readPlain(fromUtf8(message.msg)) };
  return (await artifactDescriber(artifact))?.describeCreation?.(call, context);
}

const FOREIGN = 'This code is not Orrery’s. Create the contract only if you know what it does.';

export async function describeInstantiate(
  message: Creation,
  context: DescribeContext,
): Promise<Description> {
  const { label, codeId, admin, msg, funds } = message;
  const code = await identifyCode(context.rpc, codeId);
  const description = (await describeCreation(message, code, context)) ?? {
    title: `Create the contract “${label}”`,
    rows: [jsonRow('Settings', msg), { label: 'Code', text: code.whose }],
    ...(code.checksum && !code.artifact && { warnings: [FOREIGN] }),
  };
  return {
    ...description,
    rows: [
      ...description.rows,
      { label: 'Code id', text: String(codeId) },
      admin
        ? { label: 'Migration admin', address: admin }
        : { label: 'Migration admin', text: 'None: the code can never be changed' },
      ...funds.map((coin) => ({ label: 'Attached', amount: fromCoin(context.rpc.chain, coin) })),
    ],
  };
}
