import { askContractsWithCode } from './code-history';
import { contractInfo } from './contract';
import { unanswered } from './errors';
import type { Page } from './pages';
import type { Rpc } from './rpc';

export const CONTRACTS_PER_LOOK = 20;

interface Search {
  /** The network's own contract of the kind. */
  listed: string | undefined;
  known: readonly string[];
  cursor: Uint8Array | undefined;
}

/**
 * A person's own contracts of one kind. No chain keeps such a list, so each page asks some more
 * of those that share their code with `listed`, newest first.
 * The first also asks those in `known`.
 */
export async function findAmongSiblings(
  rpc: Rpc,
  { listed, known, cursor }: Search,
  isTheirs: (address: string) => Promise<boolean>,
): Promise<Page<string, Uint8Array>> {
  const info = listed && (await contractInfo(rpc, listed).catch(unanswered));
  const { items, next } = info
    ? await askContractsWithCode(rpc, info.codeId, CONTRACTS_PER_LOOK, cursor)
    : { items: [], next: undefined };
  const candidates = [...new Set([...(cursor ? [] : known), ...items])];
  const found = await Promise.all(candidates.map((address) => isTheirs(address).catch(unanswered)));
  return { items: candidates.filter((_, position) => found[position]), next };
}
