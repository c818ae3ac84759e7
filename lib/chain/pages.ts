export interface Page<Item, Cursor = string> {
  items: Item[];
  /** Where the next page starts, if there may be one. */
  next: Cursor | undefined;
}

/** The items of page after page, until the list ends or there are at least `enough`. */
export async function collectPages<Item, Cursor>(
  read: (after?: Cursor) => Promise<Page<Item, Cursor>>,
  enough = Infinity,
): Promise<Item[]> {
  const items: Item[] = [];
  let after: Cursor | undefined;
  do {
    const page = await read(after);
    items.push(...page.items);
    after = page.next;
  } while (after !== undefined && items.length < enough);
  return items;
}

/** Contracts cut a page down to a limit of their own without saying so, but never below this. */
const LEAST_PAGE_LIMIT = 10;

/** A page of a contract's list that goes on from the key of its last item. */
export function pageAfter<Item>(
  items: Item[],
  keyOf: (item: Item) => string,
  after: string | undefined,
): Page<Item> {
  const last = items.at(-1);
  const next = last === undefined ? undefined : keyOf(last);
  // A contract that ignores `start_after` would go on for ever.
  if (next === after) return { items: [], next: undefined };
  return { items, next: items.length < LEAST_PAGE_LIMIT ? undefined : next };
}

/** Every item of a list that pages as `pageAfter` has it. */
export function readWholeList<Item>(
  ask: (after: string | undefined) => Promise<Item[]>,
  keyOf: (item: Item) => string,
): Promise<Item[]> {
  return collectPages(async (after?: string) => pageAfter(await ask(after), keyOf, after));
}
