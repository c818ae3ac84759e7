import type { Chain } from './chain';
import type { Network } from './network';

export function networkFileText(network: Network): string {
  return `${JSON.stringify(network, null, 2)}\n`;
}

/** Native messages go on reaching the notary that the chain was set up with, and no other. */
export function changeChain(chain: Chain, changes: Partial<Chain>): Chain {
  const changed = { ...chain, ...changes };
  const isSameNotary = changed.contracts.notary === chain.contracts.notary;
  return isSameNotary ? changed : { ...changed, nativeNotary: false };
}

export function withChain(network: Network, chainId: string, changes: Partial<Chain>): Network {
  const changed = (chain: Chain) =>
    chain.chainId === chainId ? changeChain(chain, changes) : chain;
  const [home, ...others] = network.chains;
  return { ...network, chains: [changed(home), ...others.map(changed)] };
}

export function withHomeChain(network: Network, changes: Partial<Chain>): Network {
  return withChain(network, network.chains[0].chainId, changes);
}
