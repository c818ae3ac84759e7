import type * as registry from 'chain-registry/mainnet/juno';
import { DENOM_PATTERN } from '../fields';
import { NETWORK_FILE_VERSION, type Network } from '../network';
import { parseNetwork } from '../read-network';
import type { Preset } from './index';

export type RegistryEntry = Pick<typeof registry, 'chain' | 'assetList'> &
  Partial<Pick<typeof registry, 'ibcData'>>;

const MAX_ENDPOINTS = 4;
const DENOM = new RegExp(`^${DENOM_PATTERN}$`);

const isHttps = (url: string | undefined): url is string => url?.startsWith('https://') ?? false;

function endpoints(listed: readonly { address: string }[] = []): string[] {
  return listed
    .map(({ address }) => address)
    .filter(isHttps)
    .slice(0, MAX_ENDPOINTS);
}

/** Coins of the bank module only, and only those whose decimals the registry gives. */
function assetsOf({ assetList }: RegistryEntry) {
  return assetList.assets.flatMap(({ base, symbol, name, display, denomUnits, logoURIs }) => {
    const decimals = denomUnits.find((unit) => unit.denom === display)?.exponent;
    if (decimals === undefined || !DENOM.test(base) || base.startsWith('cw20:')) return [];
    return [
      { denom: base, symbol, name, decimals, logo: [logoURIs?.png, logoURIs?.svg].find(isHttps) },
    ];
  });
}

function chainOf({ title, testnet }: Preset, entry: RegistryEntry) {
  const { chainId, apis, bech32Prefix, slip44, fees, explorers } = entry.chain;
  const [token] = fees?.feeTokens ?? [];
  const price = token?.averageGasPrice?.toLocaleString('en-US', {
    useGrouping: false,
    maximumFractionDigits: 18,
  });
  const explorer = explorers?.map(({ txPage }) => txPage).find(isHttps);
  return {
    chainId,
    name: title,
    rpc: endpoints(apis?.rpc),
    rest: endpoints(apis?.rest),
    bech32Prefix,
    gasPrice: token && price && price + token.denom,
    coinType: slip44,
    testnet,
    assets: assetsOf(entry),
    explorerTx: explorer?.replace('${txHash}', '{hash}'),
  };
}

/** The home chain's transfer channel to a peer: the preferred one, and never one that is closed. */
function channelTo(peer: Preset, home: Preset, { ibcData = [] }: RegistryEntry) {
  const path = ibcData.find(({ chain1, chain2 }) =>
    [chain1.chainName, chain2.chainName].includes(peer.name),
  );
  const open = path?.channels.filter(
    ({ chain1, chain2, tags }) =>
      chain1.portId === 'transfer' &&
      chain2.portId === 'transfer' &&
      (tags?.status ?? 'ACTIVE') === 'ACTIVE',
  );
  const channel = open?.find(({ tags }) => tags?.preferred) ?? open?.[0];
  if (!path || !channel) return undefined;

  const ends = [channel.chain1.channelId, channel.chain2.channelId];
  const [channelId, counterpartyChannelId] =
    path.chain1.chainName === home.name ? ends : ends.reverse();
  return { from: home.chainId, to: peer.chainId, channelId, counterpartyChannelId };
}

export async function networkFromRegistry(
  home: Preset,
  presets: readonly Preset[],
): Promise<Network> {
  const entry = await home.load();
  const links = presets.flatMap((peer) => {
    const channel = peer === home ? undefined : channelTo(peer, home, entry);
    return channel ? [{ peer, channel }] : [];
  });
  const peers = await Promise.all(
    links.map(async ({ peer }) => {
      const chain = chainOf(peer, await peer.load());
      // The file is kept in the browser, and a peer's vouchers would be most of it.
      return { ...chain, assets: chain.assets.filter(({ denom }) => !denom.startsWith('ibc/')) };
    }),
  );
  return parseNetwork({
    version: NETWORK_FILE_VERSION,
    name: home.title,
    chains: [chainOf(home, entry), ...peers],
    channels: links.map(({ channel }) => channel),
  });
}
