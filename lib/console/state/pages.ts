import type { Page } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { askRawState } from '@/lib/chain/wasm-queries';
import { fromHex, toHex, toUtf8 } from '@/lib/text/bytes';
import { decodeKey, decodeValue } from './decode';

const PAGE = 30;

/** Keys are in hex, whose order is theirs. */
export interface Range {
  /** Only keys that start with one of these. They are in order. */
  prefixes: string[];
  from?: string;
}

export type Entry = ReturnType<typeof decodeKey> & {
  key: string;
  value: ReturnType<typeof decodeValue>;
};

function mapPrefix(name: string): string {
  const bytes = toUtf8(name);
  return bytes.length.toString(16).padStart(4, '0') + toHex(bytes);
}

/** The first key after all of a map's. The last byte of UTF-8 text is never 0xff. */
export function pastMap(name: string): string {
  const prefix = mapPrefix(name);
  return prefix.slice(0, -2) + toHex(Uint8Array.of(parseInt(prefix.slice(-2), 16) + 1));
}

/** For a map's name, the start of an item's name, or `0x` and the start of any key. */
export function prefixesOf(typed: string): string[] {
  const name = typed.trim();
  if (name === '') return [''];
  if (/^0x([\da-f]{2})+$/i.test(name)) return [name.slice(2).toLowerCase()];
  return [mapPrefix(name), toHex(toUtf8(name))].sort();
}

export async function readStatePage(
  rpc: Rpc,
  address: string,
  { prefixes, from = '' }: Range,
): Promise<Page<Entry>> {
  const found = await Promise.all(
    prefixes.map(async (prefix) => {
      const models = await askRawState(
        rpc,
        address,
        fromHex(from > prefix ? from : prefix),
        PAGE + 1,
      );
      return models.filter(({ key }) => toHex(key).startsWith(prefix));
    }),
  );
  const entries = found
    .flat()
    .slice(0, PAGE + 1)
    .map(({ key, value }) => ({ key: toHex(key), ...decodeKey(key), value: decodeValue(value) }));
  return { items: entries.slice(0, PAGE), next: entries[PAGE]?.key };
}
