import type { ExecTxResult, TxResult } from 'cosmjs-types/tendermint/abci/types';
import * as v from 'valibot';
import { parseTxQuery } from '../chain/tx-query';
import { sha256 } from '../sdk/address';
import { toBase64, toHash } from '../sdk/bytes';
import { base64Bytes } from '../sdk/wire-fields';
import { defineMethod, integer } from './method';

const DEFAULT_PER_PAGE = 30;
const MAX_PER_PAGE = 100;

export function resultJson(result: ExecTxResult) {
  return {
    code: result.code,
    data: result.data.length > 0 ? toBase64(result.data) : null,
    log: result.log,
    info: result.info,
    gas_wanted: result.gasWanted.toString(),
    gas_used: result.gasUsed.toString(),
    events: result.events,
    codespace: result.codespace,
  };
}

function txJson({ tx, height, index, result }: TxResult) {
  return {
    hash: toHash(sha256(tx)),
    height: height.toString(),
    index,
    tx_result: resultJson(result),
    tx: toBase64(tx),
  };
}

const tx = defineMethod({ hash: base64Bytes }, (chain, { hash }) => {
  const record = chain.transactions.byHash(hash);
  if (!record) throw new Error(`tx (${toHash(hash)}) not found`);
  return txJson(record);
});

const txSearch = defineMethod(
  {
    query: v.string(),
    prove: v.optional(v.unknown()),
    page: v.optional(integer, 1),
    per_page: v.optional(integer, DEFAULT_PER_PAGE),
    order_by: v.optional(v.string(), ''),
  },
  ({ transactions }, { query, page, per_page, order_by }) => {
    if (!['asc', 'desc', ''].includes(order_by)) {
      throw new Error('expected order_by to be either `asc` or `desc` or empty');
    }
    const heights = transactions.search(parseTxQuery(query));
    if (order_by === 'desc') heights.reverse();

    const perPage = per_page < 1 ? DEFAULT_PER_PAGE : Math.min(per_page, MAX_PER_PAGE);
    const pages = Math.max(1, Math.ceil(heights.length / perPage));
    if (page < 1 || page > pages) {
      throw new Error(`page should be within [1, ${pages}] range, given ${page}`);
    }
    const records = heights
      .slice((page - 1) * perPage, page * perPage)
      .flatMap((height) => transactions.at(height) ?? []);
    return { txs: records.map(txJson), total_count: String(heights.length) };
  },
);

export const txMethods = { tx, tx_search: txSearch };
