import type { Chain } from '@/config/chain';
import type { ArtifactName } from '@/lib/chain/artifacts';
import { ProblemError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import type { Sender } from '@/lib/tx/sender';

export interface RecipeContext {
  deployer: string;
  /** The coin that the chain's fees are paid in. */
  feeDenom: string;
  feeDecimals: number;
  /** Those that the network file lists. */
  assets: Chain['assets'];
  /** Any contract of this deployment or of the network. Addresses are known before they exist. */
  addressOf: (key: string) => string;
}

export interface ContractRecipe {
  /** Its key in the network file. */
  key: string;
  artifact: ArtifactName;
  label: string;
  instantiateMsg: (context: RecipeContext) => object;
  /** About what creating it uses, if that is far more than a small contract does. */
  gas?: bigint;
}

/** A feature's contracts, in the order that they are created. */
export type Recipe = readonly ContractRecipe[];

export interface SeedContext {
  /** The home chain. */
  rpc: Rpc;
  firstAccountOn: (rpc: Rpc) => Promise<Sender>;
  /** The built-in accounts. The first deployed the contracts. */
  accounts: readonly Sender[];
  addressOf: (key: string) => string;
}

/** Fills a feature's new contracts with something to look at. Only local chains are seeded. */
export type Seed = (context: SeedContext) => Promise<void>;

/** A network's second chain, with what `remoteRecipe` has put on it. */
export type Remote = Pick<SeedContext, 'rpc' | 'accounts' | 'addressOf'>;

export type LinkedSeed = (context: SeedContext & { remote: Remote }) => Promise<void>;

/** How a local network sets up a feature that spans two chains. */
export interface Linked {
  /** For the second chain. */
  remoteRecipe: Recipe;
  /** Introduces the two sides and starts their handshakes. It comes before any seed, and never waits. */
  join: LinkedSeed;
  /** Comes after the other seeds, and may wait for the relayer. */
  linkedSeed: LinkedSeed;
}

/** Contracts that are created together: a feature, or a person's own token or sale. */
export interface Deployable {
  title: string;
  recipe: () => Promise<{ recipe: Recipe }>;
}

export interface Feature extends Deployable {
  name: string;
  contractKeys: readonly string[];
  seed?: () => Promise<{ seed: Seed }>;
  linked?: () => Promise<Linked>;
}

export const DEFAULT_DEPLOYMENT_NAME = 'orrery';

export function missingFeatures(features: readonly Feature[], chain: Chain): Feature[] {
  return features.filter(({ contractKeys }) =>
    contractKeys.some((key) => !(key in chain.contracts)),
  );
}

export function addressBook(contracts: Record<string, string>) {
  return (key: string): string => {
    const address = contracts[key];
    if (address) return address;
    throw new ProblemError({
      cause: `This needs the ${key} contract, which the network lacks.`,
      nextStep: 'Deploy its feature as well, or enter its address first.',
    });
  };
}
