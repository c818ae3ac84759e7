import { askFields } from './abci';
import { contractInfo } from './contract';
import { unanswered } from './errors';
import type { Page } from './pages';
import { encodeFields } from './protobuf';
import type { Rpc } from './rpc';
import { WASM_QUERY } from './wasm-queries';

export const CONTRACTS_PER_LOOK = 20;

/** Newest first, of the contracts that share their code with `listed`. */
async function siblings(
  rpc: Rpc,
  listed: string | undefined,
  key: Uint8Array,
): Promise<Page<string, Uint8Array>> {
  const info = listed && (await contractInfo(rpc, listed).catch(unanswered));
  if (!info) return { items: [], next: undefined };

  const backwards = encodeFields({ 1: key, 3: BigInt(CONTRACTS_PER_LOOK), 5: 1n });
  const request = { 1: info.codeId, 2: backwards };
  return askFields(rpc, `${WASM_QUERY}/ContractsByCode`, request, (answer) => {
    const next = answer.messages(2)[0]?.bytes(1);
    return { items: answer.texts(1), next: next?.length ? next : undefined };
  });
}

interface Search {
  /** The network's own contract of the kind. */
  listed: string | undefined;
  known: readonly string[];
  cursor: Uint8Array | undefined;
}

/**
 * A person's own contracts of one kind. No chain keeps such a list, so each page asks some more
 * contracts. The first also asks those in `known`.
 */
export async function findAmongSiblings(
  rpc: Rpc,
  { listed, known, cursor }: Search,
  isTheirs: (address: string) => Promise<boolean>,
): Promise<Page<string, Uint8Array>> {
  const { items, next } = await siblings(rpc, listed, cursor ?? new Uint8Array());
  const candidates = [...new Set([...(cursor ? [] : known), ...items])];
  const found = await Promise.all(candidates.map((address) => isTheirs(address).catch(unanswered)));
  return { items: candidates.filter((_, position) => found[position]), next };
}
