import type { Chain } from '@/config/chain';
import type { ContractDescriber } from '@/lib/tx/describer';

/** By the contract's key in the network file. Each loads when it is first needed. */
const DESCRIBERS: Record<string, () => Promise<{ describer: ContractDescriber }>> = {
  polls: () => import('@/lib/polls/describe'),
};

/** Chosen by address, so that a message to another contract cannot pass for one of ours. */
export async function contractDescriber(
  chain: Chain,
  address: string,
): Promise<ContractDescriber | undefined> {
  const load = Object.entries(DESCRIBERS).find(([key]) => chain.contracts[key] === address)?.[1];
  return (await load?.())?.describer;
}
