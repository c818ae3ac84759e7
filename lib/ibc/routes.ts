import type { Rpc } from '@/lib/chain/rpc';

export const TRANSFER_PORT = 'transfer';

export const contractPort = (address: string): string => `wasm.${address}`;

/** One direction of a transfer channel. */
export interface Route {
  destination: Rpc;
  channelId: string;
  counterpartyChannelId: string;
}

/** The network file lists a channel once, and it runs both ways. */
export function routesFrom(source: Rpc): Route[] {
  return source.channels.flatMap(({ from, to, channelId, counterpartyChannelId }) => {
    const ways = [
      { from, to, channelId, counterpartyChannelId },
      { from: to, to: from, channelId: counterpartyChannelId, counterpartyChannelId: channelId },
    ];
    return ways.flatMap(({ from: start, to: end, ...ids }) => {
      const destination = start === source.chain.chainId ? source.peer(end) : undefined;
      return destination ? [{ destination, ...ids }] : [];
    });
  });
}

export const routeOver = (source: Rpc, channelId: string): Route | undefined =>
  routesFrom(source).find((route) => route.channelId === channelId);

export const routeTo = (source: Rpc, chainId: string): Route | undefined =>
  routesFrom(source).find(({ destination }) => destination.chain.chainId === chainId);

/** From `channel-7` in any case, or just `7`. */
export function parseChannelId(text: string): string | undefined {
  const number = /^(?:channel[-\s–]?)?(0|[1-9]\d{0,18})$/i.exec(text.trim())?.[1];
  return number && `channel-${number}`;
}
