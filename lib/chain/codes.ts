import { bigEndian, toHex } from '@/lib/text/bytes';
import type { Rpc } from './rpc';
import { askCodes } from './wasm-queries';

/** Read as a page of one: `Code` would download the bytecode, and old chains lack `CodeInfo`. */
export async function codeChecksum(rpc: Rpc, codeId: bigint): Promise<string | undefined> {
  const [code] = await askCodes(rpc, bigEndian(codeId), 1);
  return code?.codeId === codeId ? toHex(code.checksum) : undefined;
}
