import {
  QueryCodesRequest,
  QueryCodesResponse,
  type CodeInfoResponse,
} from 'cosmjs-types/cosmwasm/wasm/v1/query';
import { toHex } from '@/lib/text/bytes';
import { abciQuery } from './abci';
import { WASM_QUERY } from './contract';
import { eachPage, pageRequest } from './pages';
import type { Rpc } from './rpc';

function listCodes(rpc: Rpc, key: Uint8Array, limit: number, newestFirst: boolean) {
  const request = QueryCodesRequest.encode({ pagination: pageRequest(key, limit, newestFirst) });
  return abciQuery(rpc, `${WASM_QUERY}/Codes`, request, QueryCodesResponse);
}

/** Read as a page of one: `Code` would download the bytecode, and old chains lack `CodeInfo`. */
export async function codeChecksum(rpc: Rpc, codeId: bigint): Promise<string | undefined> {
  const key = new Uint8Array(8);
  new DataView(key.buffer).setBigUint64(0, codeId);
  const [code] = (await listCodes(rpc, key, 1, false)).codeInfos;
  return code?.codeId === codeId ? toHex(code.dataHash) : undefined;
}

export async function* codesNewestFirst(rpc: Rpc): AsyncGenerator<CodeInfoResponse> {
  for await (const page of eachPage((key) => listCodes(rpc, key, 500, true))) yield* page.codeInfos;
}
