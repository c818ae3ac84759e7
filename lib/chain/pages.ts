import type { PageRequest, PageResponse } from 'cosmjs-types/cosmos/base/query/v1beta1/pagination';

export function pageRequest(key: Uint8Array, limit: number, reverse = false): PageRequest {
  return { key, limit: BigInt(limit), offset: 0n, countTotal: false, reverse };
}

/** Each page of a paged query in turn. Leaving the loop stops the asking. */
export async function* eachPage<Page extends { pagination?: PageResponse }>(
  ask: (key: Uint8Array) => Promise<Page>,
): AsyncGenerator<Page> {
  let key: Uint8Array = new Uint8Array();
  do {
    const page = await ask(key);
    yield page;
    key = page.pagination?.nextKey ?? new Uint8Array();
  } while (key.length > 0);
}
