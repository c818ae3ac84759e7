import * as v from 'valibot';
import { chainSchema } from '@/config/chain';

/** A chain's description for tests that ask no node. */
export function exampleChain(changes = {}) {
  return v.parse(chainSchema, {
    chainId: 'example-1',
    name: 'Example',
    rpc: ['http://127.0.0.1:1'],
    bech32Prefix: 'example',
    gasPrice: '0.025uex',
    assets: [{ denom: 'uex', symbol: 'EX', decimals: 6 }],
    ...changes,
  });
}
