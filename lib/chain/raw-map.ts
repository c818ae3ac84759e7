import {
  QueryAllContractStateRequest,
  QueryAllContractStateResponse,
} from 'cosmjs-types/cosmwasm/wasm/v1/query';
import { fromUtf8, toUtf8 } from '@/lib/text/bytes';
import { abciQuery } from './abci';
import { WASM_QUERY } from './contract';
import { pageRequest } from './pages';
import type { Rpc } from './rpc';

/**
 * A page of a contract's map with text keys, in key order, for a contract that has no list query.
 * A stored key is the length of the map's name in two bytes, the name, and then the entry's key.
 */
export async function rawMapPage(
  rpc: Rpc,
  address: string,
  { map, after, limit }: { map: string; after: string | undefined; limit: number },
): Promise<{ key: string; value: Uint8Array }[]> {
  const prefix = Uint8Array.of(0, toUtf8(map).length, ...toUtf8(map));
  const start = after === undefined ? prefix : Uint8Array.of(...prefix, ...toUtf8(after), 0);
  const request = QueryAllContractStateRequest.encode({
    address,
    pagination: pageRequest(start, limit),
  });
  const path = `${WASM_QUERY}/AllContractState`;
  const { models } = await abciQuery(rpc, path, request, QueryAllContractStateResponse);
  return models
    .filter(({ key }) => prefix.every((byte, index) => key[index] === byte))
    .map(({ key, value }) => ({ key: fromUtf8(key.slice(prefix.length)), value }));
}
