import type { Contract } from '@/lib/chain/identify-contract';
import type { Rpc } from '@/lib/chain/rpc';
import type { SavedContracts } from '@/lib/overview/survey';
import { shortAddress } from '@/lib/text/words';

export const MAX_QUERY_LENGTH = 300;

export interface Hit {
  /** What sort of thing it is: “Poll”. */
  kind: string;
  title: string;
  href: string;
}

/** Looks on the home chain. A feature answers those questions that it can. */
export interface Finder {
  text?: (text: string, where: Where) => Promise<Hit[]>;
  /** In capitals. */
  hash?: (hash: string, where: Where) => Promise<Hit[]>;
  contract?: (contract: Contract, where: Where) => Promise<Hit[]> | Hit[];
}

export interface Where {
  rpc: Rpc;
  saved: SavedContracts;
}

/** Without what copying brings along: spaces, and characters that are not drawn. */
export const cleanQuery = (input: string): string => input.replace(/\p{Cf}/gu, '').trim();

/** In lower case, and without accents or punctuation. */
export function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** Whether each word of the query starts some word of the text. */
export function matches(query: string, text: string): boolean {
  const [wanted, words] = [wordsOf(query), wordsOf(text)];
  return wanted.length > 0 && wanted.every((start) => words.some((word) => word.startsWith(start)));
}

/** The number in “job 7” or “Job #7”, if the words before it are among `called`. */
export function numbered(text: string, called: string): string | undefined {
  const [, name = '', number] = /^(\D+)(\d{1,19})$/.exec(text) ?? [];
  return matches(name, called) ? number : undefined;
}

/** For contracts of one of our own codes, which have a page each. */
export function byArtifact(name: string, kind: string, pathOf: (address: string) => string) {
  return ({ artifact, address }: Contract): Hit[] =>
    artifact === name ? [{ kind, title: shortAddress(address), href: pathOf(address) }] : [];
}
