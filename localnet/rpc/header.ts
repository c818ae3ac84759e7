import type { Chain } from '../chain/chain';
import { sha256 } from '../sdk/address';
import { toHash } from '../sdk/bytes';

/** With no consensus there is nothing to prove, so hashes only name things. */
const nameHash = (...parts: (string | number)[]) => toHash(sha256(parts.join('/')));

export const EMPTY_HASH = nameHash();
export const VALIDATOR_KEY = sha256('orrery local validator');
export const VALIDATOR_ADDRESS = toHash(sha256(VALIDATOR_KEY).subarray(0, 20));
export const PROTOCOL_VERSION = { p2p: '8', block: '11', app: '0' };

export function blockTime(chain: Chain, height: number): string {
  return new Date(chain.blocks.at(height).time).toISOString();
}

/** Height 0 stands for what comes before the first block. */
export function blockId(chain: Chain, height: number) {
  if (height === 0) return { hash: '', parts: { total: 0, hash: '' } };
  const hash = nameHash(chain.spec.chainId, height, blockTime(chain, height));
  return { hash, parts: { total: 1, hash } };
}

export function header(chain: Chain, height: number) {
  return {
    version: { block: PROTOCOL_VERSION.block },
    chain_id: chain.spec.chainId,
    height: String(height),
    time: blockTime(chain, height),
    last_block_id: blockId(chain, height - 1),
    last_commit_hash: EMPTY_HASH,
    data_hash: EMPTY_HASH,
    validators_hash: EMPTY_HASH,
    next_validators_hash: EMPTY_HASH,
    consensus_hash: EMPTY_HASH,
    app_hash: EMPTY_HASH,
    last_results_hash: EMPTY_HASH,
    evidence_hash: EMPTY_HASH,
    proposer_address: VALIDATOR_ADDRESS,
  };
}
