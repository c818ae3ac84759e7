const base64 = (text) => (text === '' ? null : Buffer.from(text).toString('base64'));

/** Before SDK 0.50 the log held the events as JSON, and no event had a `msg_index`. */
function beforeSdk50(result) {
  for (const event of result.events) {
    event.attributes = event.attributes.filter(({ key }) => key !== 'msg_index');
  }
  if (result.code === 0) result.log = JSON.stringify([{ events: result.events }]);
}

function beforeFinalizeBlock(results) {
  delete results.finalize_block_events;
  delete results.app_hash;
  Object.assign(results, { begin_block_events: null, end_block_events: null });
}

function withoutZeros(object) {
  for (const [key, value] of Object.entries(object)) {
    if ([0, '0', '', null].includes(value)) object[key] = undefined;
  }
}

/** How each version's replies differ from the local network's, which have 0.38's shapes. */
const VERSIONS = {
  '0.34.29': {
    blockResults: beforeFinalizeBlock,
    txResult(result) {
      beforeSdk50(result);
      for (const event of result.events) {
        event.attributes = event.attributes
          .filter(({ key }) => key !== 'fee_payer')
          .map(({ key, value }) => ({ key: base64(key), value: base64(value), index: true }));
      }
    },
  },
  '0.37.15': { blockResults: beforeFinalizeBlock, txResult: beforeSdk50 },
  '0.38.19': {},
  // With every field left out that CosmJS's 1.x decoder treats as optional.
  '1.0.1': { txResult: withoutZeros, query: withoutZeros },
};

export const NODE_VERSIONS = Object.keys(VERSIONS);

/** Rewrites a reply of the local network into the shape that this CometBFT version gives. */
export function asVersion(version: string, method: string, reply) {
  const { txResult, blockResults, query } = VERSIONS[version];
  const { result } = reply;
  if (!result) return reply;

  if (method === 'status') result.node_info.version = version;
  if (method === 'abci_query') query?.(result.response);
  if (method === 'tx') txResult?.(result.tx_result);
  if (method === 'block_results') {
    blockResults?.(result);
    for (const each of result.txs_results ?? []) txResult?.(each);
  }
  return reply;
}
