import { fromUtf8 } from '@/lib/text/bytes';
import { askFields } from './abci';
import { encodeFields, nextKey } from './protobuf';
import type { Rpc } from './rpc';
import { WASM_QUERY } from './wasm-queries';

const MIGRATION = 2n;

const newestFirst = (limit: number, key: Uint8Array = new Uint8Array()) =>
  encodeFields({ 1: key, 3: BigInt(limit), 5: 1n });

/** The codes that a contract has run, the present one first. */
export function askHistory(rpc: Rpc, address: string, limit: number, from?: Uint8Array) {
  const request = { 1: address, 2: newestFirst(limit, from) };
  return askFields(rpc, `${WASM_QUERY}/ContractHistory`, request, (answer) => ({
    items: answer.messages(1).map((entry) => ({
      isMigration: entry.integer(1) === MIGRATION,
      codeId: entry.integer(2),
      height: entry.messages(3)[0]?.integer(1),
      msg: fromUtf8(entry.bytes(4)),
    })),
    next: nextKey(answer),
  }));
}

/** Newest first. */
export function askContractsWithCode(rpc: Rpc, codeId: bigint, limit: number, from?: Uint8Array) {
  const request = { 1: codeId, 2: newestFirst(limit, from) };
  return askFields(rpc, `${WASM_QUERY}/ContractsByCode`, request, (answer) => ({
    items: answer.texts(1),
    next: nextKey(answer),
  }));
}

/** Newest first. */
export function askContractsBy(rpc: Rpc, creator: string, limit: number, from?: Uint8Array) {
  const request = { 1: creator, 2: newestFirst(limit, from) };
  return askFields(rpc, `${WASM_QUERY}/ContractsByCreator`, request, (answer) => ({
    items: answer.texts(1),
    next: nextKey(answer),
  }));
}
