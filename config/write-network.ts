import type { Chain } from './chain';
import type { Network } from './network';

export function networkFileText(network: Network): string {
  return `${JSON.stringify(network, null, 2)}\n`;
}

export function withHomeChain(network: Network, changes: Partial<Chain>): Network {
  const [home, ...others] = network.chains;
  return { ...network, chains: [{ ...home, ...changes }, ...others] };
}
