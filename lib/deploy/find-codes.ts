import {
  QueryCodesRequest,
  QueryCodesResponse,
  type CodeInfoResponse,
} from 'cosmjs-types/cosmwasm/wasm/v1/query';
import { AccessType } from 'cosmjs-types/cosmwasm/wasm/v1/types';
import { abciQuery } from '@/lib/chain/abci';
import { ARTIFACTS, type ArtifactName } from '@/lib/chain/artifacts';
import type { Rpc } from '@/lib/chain/rpc';
import { WASM_QUERY } from '@/lib/chain/wasm-queries';
import { toHex } from '@/lib/text/bytes';

async function* codesNewestFirst(rpc: Rpc): AsyncGenerator<CodeInfoResponse> {
  let key: Uint8Array = new Uint8Array();
  do {
    const pagination = { key, limit: 500n, offset: 0n, countTotal: false, reverse: true };
    const request = QueryCodesRequest.encode({ pagination });
    const page = await abciQuery(rpc, `${WASM_QUERY}/Codes`, request, QueryCodesResponse);
    yield* page.codeInfos;
    key = page.pagination?.nextKey ?? new Uint8Array();
  } while (key.length > 0);
}

function mayInstantiate({ instantiatePermission: access }: CodeInfoResponse, address: string) {
  return (
    access.permission === AccessType.ACCESS_TYPE_EVERYBODY || access.addresses.includes(address)
  );
}

/** The code id of each artifact that is on the chain and that the deployer may use. */
export async function findCodes(rpc: Rpc, artifacts: readonly ArtifactName[], deployer: string) {
  const wanted = new Map(artifacts.map((name) => [ARTIFACTS[name].checksum, name]));
  const found = new Map<ArtifactName, bigint>();
  for await (const code of codesNewestFirst(rpc)) {
    const name = wanted.get(toHex(code.dataHash));
    if (name && !found.has(name) && mayInstantiate(code, deployer)) found.set(name, code.codeId);
    if (found.size === wanted.size) break;
  }
  return found;
}
