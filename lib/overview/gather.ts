import { unanswered } from '@/lib/chain/errors';
import type { Page } from '@/lib/chain/pages';
import type { Findings } from './survey';

/** The overview reads no further in any one list, and says when it stopped there. */
export const MOST_PAGES = 5;

export async function firstPages<Item, Cursor>(
  read: (after: Cursor | undefined) => Promise<Page<Item, Cursor>>,
  pages = MOST_PAGES,
): Promise<{ items: Item[]; isPartial: boolean }> {
  const items: Item[] = [];
  let after: Cursor | undefined;
  for (let left = pages; left > 0; left--) {
    const page = await read(after);
    items.push(...page.items);
    after = page.next;
    if (after === undefined) break;
  }
  return { items, isPartial: after !== undefined };
}

export const together = (parts: readonly Findings[]): Findings => ({
  holdings: parts.flatMap(({ holdings }) => holdings),
  alerts: parts.flatMap(({ alerts = [] }) => alerts),
  isPartial: parts.some(({ isPartial }) => isPartial),
});

/** A contract that gives no usable answer hides nothing at the others. */
export async function acrossContracts(
  addresses: readonly string[],
  read: (address: string) => Promise<Findings>,
): Promise<Findings> {
  const parts = await Promise.all(addresses.map((address) => read(address).catch(unanswered)));
  return together(parts.map((part) => part ?? { holdings: [], isPartial: true }));
}
