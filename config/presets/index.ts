import type { Network } from '../network';
import type { RegistryEntry } from './from-registry';

export interface Preset {
  /** Its name in chain-registry. */
  name: string;
  title: string;
  chainId: string;
  testnet: boolean;
  load: () => Promise<RegistryEntry>;
}

const preset =
  (testnet: boolean) => (name: string, title: string, chainId: string, load: Preset['load']) =>
    ({ name, title, chainId, testnet, load }) satisfies Preset;
const mainnet = preset(false);
const testnet = preset(true);

/** The registry is megabytes, so none of it loads until one of these is chosen. */
export const PRESETS: readonly Preset[] = [
  mainnet('archway', 'Archway', 'archway-1', () => import('chain-registry/mainnet/archway')),
  mainnet('coreum', 'Coreum', 'coreum-mainnet-1', () => import('chain-registry/mainnet/coreum')),
  mainnet('juno', 'Juno', 'juno-1', () => import('chain-registry/mainnet/juno')),
  mainnet('neutron', 'Neutron', 'neutron-1', () => import('chain-registry/mainnet/neutron')),
  mainnet('osmosis', 'Osmosis', 'osmosis-1', () => import('chain-registry/mainnet/osmosis')),
  mainnet('terra2', 'Terra', 'phoenix-1', () => import('chain-registry/mainnet/terra2')),
  testnet(
    'archwaytestnet',
    'Archway testnet',
    'constantine-3',
    () => import('chain-registry/testnet/archwaytestnet'),
  ),
  testnet(
    'coreumtestnet',
    'Coreum testnet',
    'coreum-testnet-1',
    () => import('chain-registry/testnet/coreumtestnet'),
  ),
  testnet(
    'junotestnet',
    'Juno testnet',
    'uni-7',
    () => import('chain-registry/testnet/junotestnet'),
  ),
  testnet(
    'neutrontestnet',
    'Neutron testnet',
    'pion-1',
    () => import('chain-registry/testnet/neutrontestnet'),
  ),
  testnet(
    'osmosistestnet',
    'Osmosis testnet',
    'osmo-test-5',
    () => import('chain-registry/testnet/osmosistestnet'),
  ),
  testnet(
    'terra2testnet',
    'Terra testnet',
    'pisco-1',
    () => import('chain-registry/testnet/terra2testnet'),
  ),
];

/** The chosen chain is the home chain. The other presets that it has a channel to come with it. */
export async function loadPreset(name: string): Promise<Network> {
  const home = PRESETS.find((candidate) => candidate.name === name);
  if (!home) throw new Error(`There is no preset named ${name}.`);
  const { networkFromRegistry } = await import('./from-registry');
  return networkFromRegistry(home, PRESETS);
}
