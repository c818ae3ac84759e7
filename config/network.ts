import * as z from 'zod/mini';
import { chainSchema } from './chain';
import { endpoint, isLoopback, text } from './fields';

export const NETWORK_FILE_VERSION = 1;

const channelId = text.check(z.regex(/^channel-\d+$/, 'expected a channel id such as channel-0'));

const channelSchema = z.object({
  from: text,
  to: text,
  channelId,
  counterpartyChannelId: channelId,
});

export const networkSchema = z
  .object({
    version: z.literal(
      NETWORK_FILE_VERSION,
      `expected ${NETWORK_FILE_VERSION}, the only version that this release of Orrery reads`,
    ),
    /** Keeps one network's activity apart from another's that reuses its chain ids. */
    id: z.optional(text),
    name: z.optional(text),
    /** The first is the home chain. */
    chains: z.tuple([chainSchema], chainSchema, 'expected a list of at least one chain'),
    channels: z._default(z.array(channelSchema, 'expected a list of channels'), []),
    /** Where the `/dev` routes are. Only Orrery's own local network has them. */
    devUrl: z.optional(endpoint),
  })
  .check(
    z.superRefine((network, context) => {
      const refuse = (path: (string | number)[], message: string) =>
        context.addIssue({ code: 'custom', path, message });
      const chainIds = network.chains.map((chain) => chain.chainId);

      chainIds.forEach((chainId, index) => {
        if (chainIds.indexOf(chainId) < index) {
          refuse(['chains', index, 'chainId'], `${chainId} is listed twice`);
        }
      });
      network.channels.forEach((channel, index) => {
        for (const end of ['from', 'to'] as const) {
          if (!chainIds.includes(channel[end])) {
            refuse(['channels', index, end], `${channel[end]} is not one of this file's chains`);
          }
        }
      });
      if (network.devUrl && !(isLoopback(network.devUrl) && network.chains.every((c) => c.local))) {
        refuse(['devUrl'], 'only a network of local chains on this computer has dev tools');
      }
    }),
  );

export type Network = z.output<typeof networkSchema>;
export type NetworkFile = z.input<typeof networkSchema>;

export function networkId(network: Network): string {
  return network.id ?? network.chains.map((chain) => chain.chainId).join('+');
}

export function chainName(chain: Network['chains'][number]): string {
  return chain.name ?? chain.chainId;
}

export function networkName(network: Network): string {
  return network.name ?? chainName(network.chains[0]);
}
