import type { Chain } from '@/config/chain';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import type { Network } from '@/config/network';
import { ProblemError } from '@/lib/chain/errors';
import { Rpc } from '@/lib/chain/rpc';
import { FEATURES } from '@/lib/registry/recipes';
import { unattendedSender } from '@/lib/tx/sender';
import { builtInWallet } from '@/lib/wallet/built-in';
import { deploy } from './deploy';
import type { ReadArtifact } from './messages';
import {
  addressBook,
  DEFAULT_DEPLOYMENT_NAME,
  missingFeatures,
  type Deployable,
  type Feature,
} from './recipe';

interface Options {
  readArtifact: ReadArtifact;
  onProgress?: (line: string) => void;
  /** The names of the features that are wanted, if not all are. */
  only?: readonly string[];
}

const firstAccountOn = (rpc: Rpc) => unattendedSender(rpc, builtInWallet(LOCAL_ACCOUNTS[0]));

async function deployOn(
  chain: Chain,
  features: readonly Deployable[],
  readArtifact: ReadArtifact,
): Promise<Chain> {
  const { address, send } = await firstAccountOn(new Rpc(chain));
  const deployment = { features, deployer: address, admin: address, name: DEFAULT_DEPLOYMENT_NAME };
  return { ...chain, contracts: await deploy(new Rpc(chain), deployment, { send, readArtifact }) };
}

async function siteOf(rpc: Rpc) {
  const accounts = await Promise.all(
    LOCAL_ACCOUNTS.map((account) => unattendedSender(rpc, builtInWallet(account))),
  );
  return { rpc, accounts, addressOf: addressBook(rpc.chain.contracts) };
}

async function linksOf(features: readonly Feature[]) {
  const links = await Promise.all(
    features.map(async (feature) =>
      feature.linked ? [{ feature, ...(await feature.linked()) }] : [],
    ),
  );
  return links.flat();
}

/** Deploys and seeds the features that a local network lacks, from the built-in accounts. */
export async function populate(
  network: Network,
  { readArtifact, onProgress, only }: Options,
): Promise<Network> {
  const [home, second, ...others] = network.chains;
  const wanted = FEATURES.filter(({ name }) => only?.includes(name) ?? true);
  const features = missingFeatures(wanted, home);
  if (features.length === 0) return network;

  onProgress?.(`Deploying ${features.map((feature) => feature.name).join(', ')}`);
  const links = second ? await linksOf(features) : [];
  const remotes = links.map(({ feature: { title }, remoteRecipe: recipe }) => ({
    title,
    recipe: () => Promise.resolve({ recipe }),
  }));
  const [first, far] = await Promise.all([
    deployOn(home, features, readArtifact),
    second && remotes.length > 0 ? deployOn(second, remotes, readArtifact) : second,
  ]);

  const deployed: Network = { ...network, chains: far ? [first, far, ...others] : [first] };
  const [rpc, farRpc = rpc] = Rpc.ofNetwork(deployed);
  const context = { ...(await siteOf(rpc)), firstAccountOn };
  const remote = await siteOf(farRpc);

  async function seeding({ name }: Feature, seed: () => Promise<void>) {
    onProgress?.(`Seeding ${name}`);
    try {
      await seed();
    } catch (error) {
      // On a network that has been in use, prices, roles and balances may not be what a seed needs.
      if (features.length === wanted.length || !(error instanceof ProblemError)) throw error;
      onProgress?.(`Going on without some examples for ${name} (${error.problem.cause})`);
    }
  }
  // Channels are asked for first, so that a relayer opens them while the rest is seeded.
  for (const { feature, join } of links) await seeding(feature, () => join({ ...context, remote }));
  for (const feature of features) {
    const { seed } = (await feature.seed?.()) ?? {};
    if (seed) await seeding(feature, () => seed(context));
  }
  for (const { feature, linkedSeed } of links) {
    await seeding(feature, () => linkedSeed({ ...context, remote }));
  }
  return deployed;
}
