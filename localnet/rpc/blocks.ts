import * as v from 'valibot';
import type { Chain } from '../chain/chain';
import { toBase64 } from '../sdk/bytes';
import { blockId, header } from './header';
import { defineMethod, integer } from './method';
import { resultJson } from './transactions';

const MAX_BLOCK_METAS = 20;

/** A method that takes one height, which defaults to the latest. */
function atHeight(answer: (chain: Chain, height: number) => unknown) {
  return defineMethod({ height: v.optional(integer) }, (chain, params) => {
    const latest = chain.latest().height;
    const { height = latest } = params;
    if (height < 1) throw new Error(`height must be greater than 0, but got ${height}`);
    if (height > latest) {
      throw new Error(
        `height ${height} must be less than or equal to the current blockchain height ${latest}`,
      );
    }
    return answer(chain, height);
  });
}

function block(chain: Chain, height: number) {
  const record = chain.transactions.at(height);
  return {
    block_id: blockId(chain, height),
    block: {
      header: header(chain, height),
      data: { txs: record ? [toBase64(record.tx)] : [] },
      evidence: { evidence: [] },
      last_commit: {
        height: String(height - 1),
        round: 0,
        block_id: blockId(chain, height - 1),
        signatures: [],
      },
    },
  };
}

function blockResults(chain: Chain, height: number) {
  const record = chain.transactions.at(height);
  return {
    height: String(height),
    txs_results: record ? [resultJson(record.result)] : null,
    finalize_block_events: [],
    validator_updates: null,
    consensus_param_updates: null,
    app_hash: null,
  };
}

function blockMeta(chain: Chain, height: number) {
  const size = chain.transactions.sizeAt(height);
  return {
    block_id: blockId(chain, height),
    block_size: String(size),
    header: header(chain, height),
    num_txs: size > 0 ? '1' : '0',
  };
}

const blockchain = defineMethod(
  { minHeight: v.optional(integer, 0), maxHeight: v.optional(integer, 0) },
  (chain, { minHeight, maxHeight }) => {
    if (minHeight < 0 || maxHeight < 0) throw new Error('heights must be non-negative');
    const latest = chain.latest().height;
    const highest = Math.min(maxHeight || latest, latest);
    const lowest = Math.max(minHeight, 1, highest - MAX_BLOCK_METAS + 1);
    if (lowest > highest) {
      throw new Error(`min height ${lowest} can't be greater than max height ${highest}`);
    }
    const heights = Array.from({ length: highest - lowest + 1 }, (_, back) => highest - back);
    return {
      last_height: String(latest),
      block_metas: heights.map((height) => blockMeta(chain, height)),
    };
  },
);

export const blockMethods = {
  block: atHeight(block),
  block_results: atHeight(blockResults),
  header: atHeight((chain, height) => ({ header: header(chain, height) })),
  blockchain,
};
