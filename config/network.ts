import * as v from 'valibot';
import { chainSchema, type Chain } from './chain';
import { crossCheck, endpoint, firstRepeat, isLoopback, text } from './fields';

export const NETWORK_FILE_VERSION = 1;

const channelId = v.pipe(text, v.regex(/^channel-\d+$/, 'expected a channel id such as channel-0'));

const channelSchema = v.object(
  { from: text, to: text, channelId, counterpartyChannelId: channelId },
  'expected a channel',
);

const networkFields = v.object({
  version: v.literal(
    NETWORK_FILE_VERSION,
    `expected ${NETWORK_FILE_VERSION}, the only version that this release of Orrery reads`,
  ),
  /** Keeps one network's activity apart from another's that reuses its chain ids. */
  id: v.optional(text),
  name: v.optional(text),
  /** The first is the home chain. */
  chains: v.tupleWithRest([chainSchema], chainSchema, 'expected a list of at least one chain'),
  channels: v.optional(v.array(channelSchema, 'expected a list of channels'), []),
  /** Where the `/dev` routes are. Only Orrery's own local network has them. */
  devUrl: v.optional(endpoint),
});

export type Network = v.InferOutput<typeof networkFields>;
export type NetworkFile = v.InferInput<typeof networkFields>;

export const networkSchema = v.pipe(
  networkFields,
  crossCheck<Network>(({ chains, channels, devUrl }, refuse) => {
    const chainIds = chains.map((chain) => chain.chainId);
    const repeat = firstRepeat(chainIds);
    if (repeat >= 0) refuse(['chains', repeat, 'chainId'], 'is listed twice');

    const known = new Set(chainIds);
    channels.forEach((channel, index) => {
      for (const end of (['from', 'to'] as const).filter((side) => !known.has(channel[side]))) {
        refuse(['channels', index, end], `${channel[end]} is not one of this file's chains`);
      }
    });
    if (devUrl && !(isLoopback(devUrl) && chains.every((chain) => chain.local))) {
      refuse(['devUrl'], 'only a network of local chains on this computer has dev tools');
    }
  }),
);

/** The home chain names a network that has no id, so adding a chain to it keeps its activity. */
export function networkId(network: Network): string {
  return network.id ?? network.chains[0].chainId;
}

export function chainName(chain: Chain): string {
  return chain.name ?? chain.chainId;
}

export function networkName(network: Network): string {
  return network.name ?? chainName(network.chains[0]);
}
