import { callByCall, DROP, nodeError, relayCall, type Answer } from '@/lib/testing/proxy-server';
import type { Node } from './node';

/** One request on its way through the proxy. */
export interface Exchange {
  body: object;
  isBroadcast: boolean;
  /** Passes it to the node. However often this is called, the node gets it once. */
  forward: () => Promise<Answer>;
  /** Counts as proof that the fault has met this request. */
  strike: () => void;
}

/** A fault lasts from `spoil` first being used until it is lifted. */
export interface Fault {
  spoil: (exchange: Exchange) => Promise<Answer>;
  lift?: () => Promise<void> | void;
}

const always = (answer: (exchange: Exchange) => Answer | Promise<Answer>): Fault => ({
  async spoil(exchange) {
    exchange.strike();
    return answer(exchange);
  },
});

function serverErrors(): Fault {
  const statuses = [500, 502, 503, 504];
  let count = 0;
  return always(() => ({ status: statuses[count++ % 4], body: '<h1>Upstream error</h1>' }));
}

const cutOff = () =>
  always(async ({ isBroadcast, forward }) => {
    const reply = isBroadcast ? { body: '{"jsonrpc":"2.0","result":{"code":0}}' } : await forward();
    return reply === DROP
      ? DROP
      : { status: 200, body: reply.body.slice(0, Math.floor(reply.body.length * 0.9)) };
  });

/** A read is answered at once and delivered late, by when it may be out of date. */
function delay(): Fault {
  let lift;
  const lifted = new Promise((resolve) => (lift = resolve));
  const { spoil } = always(async ({ isBroadcast, forward }) => {
    if (!isBroadcast) await forward();
    await lifted;
    return forward();
  });
  return { spoil, lift };
}

/** A node that is behind still passes a transaction on to its peers. */
async function lag(node: Node): Promise<Fault> {
  const laggard = await node.laggard();
  const { spoil } = always(({ body, isBroadcast, forward }) =>
    isBroadcast ? forward() : callByCall(body, laggard.answer).catch(() => DROP),
  );
  return { spoil, lift: laggard.stop };
}

const noIndex = (node: Node): Fault => ({
  async spoil({ body, isBroadcast, forward, strike }) {
    if (isBroadcast) return forward();
    return callByCall(body, async (call) => {
      if (!['tx', 'tx_search'].includes(call.method)) return relayCall(node.url(), call);
      strike();
      return nodeError('transaction indexing is disabled');
    }).catch(() => DROP);
  },
});

/** It strikes only a request that really found the node gone. */
async function restart(node: Node): Promise<Fault> {
  await node.kill();
  return {
    async spoil({ forward, strike }) {
      const reply = await forward();
      if (reply === DROP) strike();
      return reply;
    },
    lift: node.start,
  };
}

export const FAULTS = {
  drop: () => always(() => DROP),
  delay,
  '429': () => always(() => ({ status: 429, body: 'Too many requests' })),
  '5xx': serverErrors,
  'cut-off': cutOff,
  lag,
  'no-index': noIndex,
  restart,
} satisfies Record<string, (node: Node) => Fault | Promise<Fault>>;

export type FaultName = keyof typeof FAULTS;
