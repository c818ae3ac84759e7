import type { Chain } from '@/config/chain';
import type { Network } from '@/config/network';
import { loadPreset, PRESETS } from '@/config/presets';
import { parseAddress } from '@/lib/chain/address';
import { ADMIN_POWERS, NO_ADMIN } from '@/lib/deploy/notes';
import type { Deployment } from '@/lib/deploy/plan';
import { missingFeatures, type Feature } from '@/lib/deploy/recipe';
import { FEATURES } from '@/lib/registry/recipes';
import { CommandError } from '../command-error';
import { loadNetworkFile } from '../network-file';
import type { DeployFlags } from './command';

const namesOf = (list: readonly { name: string }[]) => list.map(({ name }) => name).join(', ');
const keyword = (text: string) => text.trim().toLowerCase();

export function chosenNetwork({ network, preset = '' }: DeployFlags): Promise<Network> {
  if (network) return loadNetworkFile(network);
  if (PRESETS.some(({ name }) => name === keyword(preset))) return loadPreset(keyword(preset));
  throw new CommandError(
    `Choose the chain with --network FILE, or with --preset and one of: ${namesOf(PRESETS)}.`,
  );
}

export function chosenChain({ chains }: Network, { chain: typed }: DeployFlags): Chain {
  const chain =
    typed === undefined ? chains[0] : chains.find(({ chainId }) => chainId === typed.trim());
  if (chain) return chain;
  throw new CommandError(
    `--chain takes one of: ${chains.map(({ chainId }) => chainId).join(', ')}.`,
  );
}

function chosenFeatures(list: string | undefined, chain: Chain): Feature[] {
  if (list === undefined) return missingFeatures(FEATURES, chain);
  const names = new Set(keyword(list).match(/[^\s,]+/g));
  const features = FEATURES.filter(({ name }) => names.has(name.toLowerCase()));
  if (features.length > 0 && features.length === names.size) return features;
  throw new CommandError(`--features takes one or more of: ${namesOf(FEATURES)}.`);
}

function chosenAdmin(text: string, chain: Chain): (deployer: string) => string | undefined {
  if (keyword(text) === 'none') return () => undefined;
  if (keyword(text) === 'self') return (deployer) => deployer;
  const parsed = parseAddress(text, chain);
  if (parsed.kind === 'address') return () => parsed.address;

  const choose = 'Choose the migration admin with --admin ADDRESS, --admin self or --admin none.';
  const reasons = parsed.kind === 'invalid' ? [parsed.reason] : [ADMIN_POWERS, NO_ADMIN];
  throw new CommandError([choose, ...reasons].join('\n'));
}

/** Checks every choice before the phrase is asked for, and so before the deployer is known. */
export function chosenDeployment(flags: DeployFlags, chain: Chain) {
  const features = chosenFeatures(flags.features, chain);
  const admin = chosenAdmin(flags.admin ?? '', chain);
  const name = flags.name.trim();
  if (name === '') throw new CommandError('--name is empty. Give the deployment a name.');
  const by = (deployer: string): Deployment => ({
    features,
    deployer,
    name,
    admin: admin(deployer),
  });
  return { features, by };
}
