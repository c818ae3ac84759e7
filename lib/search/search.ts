import { chainName } from '@/config/network';
import { PAGES } from '@/config/pages';
import { unanswered } from '@/lib/chain/errors';
import { identifyContract } from '@/lib/chain/identify-contract';
import type { Rpc } from '@/lib/chain/rpc';
import { locateAddress, watchPath } from '@/lib/overview/addresses';
import { FINDERS } from '@/lib/registry/finders';
import { parseTxHash, txPath } from '@/lib/text/tx-hash';
import { shortAddress, shortenMiddle } from '@/lib/text/words';
import { matches, MAX_QUERY_LENGTH, type Finder, type Hit, type Where } from './query';

type Network = Where & { rpcs: readonly Rpc[] };

export interface Found {
  hits: Hit[];
  /** The features that could not be searched. */
  failed: string[];
}

export interface Search {
  /** What needs no chain. */
  hits: Hit[];
  /** Why the text is not what it looks like. */
  mistake?: string;
  more?: () => Promise<Found>;
}

function pagesLike(text: string): Hit[] {
  const byTitle = PAGES.filter(({ title }) => matches(text, title));
  const others = PAGES.filter(({ title, keywords }) => matches(text, `${title} ${keywords}`));
  const exact = PAGES.filter(({ href, title }) =>
    [href, title.toLowerCase()].includes(text.toLowerCase()),
  );
  return [...new Set([...exact, ...byTitle, ...others])].map(({ href, title }) => ({
    kind: 'Page',
    title,
    href,
  }));
}

async function askFeatures(
  ask: (finder: Finder) => Promise<Hit[] | undefined> | Hit[] | undefined,
): Promise<Found> {
  const answers = await Promise.all(
    Object.entries(FINDERS).map(async ([title, load]): Promise<Found> => {
      try {
        return { hits: (await ask((await load()).finder)) ?? [], failed: [] };
      } catch {
        return { hits: [], failed: [title] };
      }
    }),
  );
  return {
    hits: answers.flatMap(({ hits }) => hits),
    failed: answers.flatMap(({ failed }) => failed),
  };
}

function forAddress(text: string, network: Network): Search | undefined {
  // An explorer's link ends with the address.
  const found = locateAddress(text.replace(/^https?:\/\/\S*\/(?=\w+$)/i, ''), network);
  if (found.kind !== 'address') {
    const looksLikeOne = found.kind === 'invalid' && /^[a-z]+1[a-z\d]{30,}$/i.test(text);
    return looksLikeOne ? { hits: [], mistake: found.reason } : undefined;
  }
  const { address, rpc, isContract } = found;
  const title = shortAddress(address);
  const watch = { kind: `Address on ${chainName(rpc.chain)}`, title, href: watchPath(address) };
  if (!isContract) return { hits: [watch] };

  async function more(): Promise<Found> {
    const contract =
      rpc === network.rpc
        ? await identifyContract(rpc, 'contract', address).catch(unanswered)
        : undefined;
    const { hits, failed } = await askFeatures(
      (finder) => contract && finder.contract?.(contract, network),
    );
    return {
      hits: [
        ...hits,
        { kind: 'Contract in the console', title, href: `/console/${address}` },
        watch,
      ],
      failed,
    };
  }
  return { hits: [], more };
}

function forHash(text: string, network: Network): Search | undefined {
  const hash = parseTxHash(text);
  if (!hash) return undefined;
  async function more(known: string): Promise<Found> {
    const { hits, failed } = await askFeatures((finder) => finder.hash?.(known, network));
    const transaction = {
      kind: 'Transaction',
      title: shortenMiddle(known, 10, 10),
      href: txPath(known),
    };
    return { hits: [...hits, transaction], failed };
  }
  return { hits: [], more: () => more(hash) };
}

/** `text` has been through `cleanQuery`. The likeliest hit comes first. */
export function search(text: string, network: Network): Search {
  if (text === '') return { hits: [] };
  if (text.length > MAX_QUERY_LENGTH)
    return { hits: [], mistake: `That is over ${MAX_QUERY_LENGTH} characters.` };
  return (
    forHash(text, network) ??
    forAddress(text, network) ?? {
      hits: pagesLike(text),
      more: () => askFeatures((finder) => finder.text?.(text, network)),
    }
  );
}
