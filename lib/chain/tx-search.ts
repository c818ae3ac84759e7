import * as v from 'valibot';
import { ChainUnreachableError } from './errors';
import { attribute, decodeEvents, eventsSchema, type ChainEvent } from './events';
import type { Rpc } from './rpc';
import { wireInteger, wireList } from './wire';

export interface FoundTx {
  hash: string;
  height: bigint;
  events: ChainEvent[];
}

const answerSchema = v.object({
  total_count: wireInteger,
  txs: wireList(
    v.object({
      hash: v.string(),
      height: wireInteger,
      tx_result: v.object({ code: v.optional(v.number(), 0), events: eventsSchema }),
    }),
  ),
});

interface Search {
  event: string;
  attributes: Record<string, string>;
  order: 'asc' | 'desc';
  page?: number;
  perPage?: number;
}

/** The successful transactions that may have such an event. Older nodes match each attribute apart. */
export async function searchTxs(rpc: Rpc, search: Search) {
  const { event, attributes, order, page = 1, perPage = 10 } = search;
  // The query language has no escapes, and no id or address has a quote in it.
  const conditions = Object.entries(attributes).map(
    ([key, value]) => `${event}.${key}='${value.replaceAll("'", '')}'`,
  );
  const params = {
    query: conditions.join(' AND '),
    prove: false,
    page: String(page),
    per_page: String(perPage),
    order_by: order,
  };
  const { txs, total_count } = await rpc.ask((endpoint) =>
    endpoint.call('tx_search', params, answerSchema),
  );
  const found: FoundTx[] = txs
    .filter(({ tx_result }) => tx_result.code === 0)
    .map(({ hash, height, tx_result }) => ({
      hash: hash.toUpperCase(),
      height,
      events: decodeEvents(tx_result.events, rpc.chain),
    }));
  return { found, hasMore: total_count > page * perPage };
}

/** For a search that only adds detail. Finding none proves nothing: the node may keep no index. */
export async function searchIfIndexed(rpc: Rpc, search: Search): Promise<FoundTx[]> {
  try {
    return (await searchTxs(rpc, search)).found;
  } catch (error) {
    if (error instanceof ChainUnreachableError) return [];
    throw error;
  }
}

/** Tells the event that a search is for from the others of its transaction. */
export const isSought =
  ({ event, attributes }: Pick<Search, 'event' | 'attributes'>) =>
  (candidate: ChainEvent): boolean =>
    candidate.type === event &&
    Object.entries(attributes).every(([key, value]) => attribute(candidate, key) === value);
