import type { Chain } from '../chain/chain';
import { toBase64 } from '../sdk/bytes';
import {
  blockId,
  blockTime,
  EMPTY_HASH,
  PROTOCOL_VERSION,
  VALIDATOR_ADDRESS,
  VALIDATOR_KEY,
} from './header';
import { defineMethod } from './method';

export function nodeInfo({ spec }: Chain) {
  return {
    protocol_version: PROTOCOL_VERSION,
    id: VALIDATOR_ADDRESS.toLowerCase(),
    listen_addr: 'tcp://127.0.0.1:0',
    network: spec.chainId,
    // Clients pick their decoder by this. It is the release whose reply shapes are used.
    version: '0.38.0',
    channels: '',
    moniker: spec.name,
    other: { tx_index: 'on', rpc_address: 'tcp://127.0.0.1:0' },
  };
}

function status(chain: Chain) {
  const { height } = chain.latest();
  return {
    node_info: nodeInfo(chain),
    sync_info: {
      latest_block_hash: blockId(chain, height).hash,
      latest_app_hash: EMPTY_HASH,
      latest_block_height: String(height),
      latest_block_time: blockTime(chain, height),
      earliest_block_hash: blockId(chain, 1).hash,
      earliest_app_hash: EMPTY_HASH,
      earliest_block_height: '1',
      earliest_block_time: blockTime(chain, 1),
      catching_up: false,
    },
    validator_info: {
      address: VALIDATOR_ADDRESS,
      pub_key: { type: 'tendermint/PubKeyEd25519', value: toBase64(VALIDATOR_KEY) },
      voting_power: '1',
    },
  };
}

export const statusMethods = {
  health: defineMethod({}, () => ({})),
  status: defineMethod({}, status),
};
