import { decodeTxRaw } from '@cosmjs/proto-signing';
import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx';
import { createHash } from 'node:crypto';
import { DROP, listenAsProxy, relay, type Answer } from '@/lib/testing/proxy-server';
import type { Exchange, Fault, FaultName } from './faults';
import type { Node } from './node';

/** A broadcast as it reached the proxy. Each payment of a campaign has an amount of its own. */
export interface Broadcast {
  hash: string;
  units: bigint;
  fee: bigint;
  sequence: bigint;
  timeoutHeight: bigint;
  /** The whole request, with its JSON-RPC id. */
  request: string;
  /** The proxy reset its connection, after which Chromium may itself send the request again. */
  wasReset: boolean;
}

export function readTransaction(bytes: Uint8Array) {
  const { body, authInfo } = decodeTxRaw(bytes);
  return {
    hash: createHash('sha256').update(bytes).digest('hex').toUpperCase(),
    units: BigInt(MsgSend.decode(body.messages[0].value).amount[0].amount),
    fee: BigInt(authInfo.fee.amount[0].amount),
    sequence: authInfo.signerInfos[0].sequence,
    timeoutHeight: body.timeoutHeight,
  };
}

/** A broadcast that waits at the proxy until it is told what its caller is to hear. */
export interface Held extends Exchange {
  answer: (answer: Answer | Promise<Answer>) => void;
  /** The page has gone, or has stopped waiting. */
  abandoned: Promise<void>;
}

/** What the app's network file names as its node. It counts all that it sees and all that it spoils. */
export async function startFaultProxy(node: Node) {
  const broadcasts: Broadcast[] = [];
  const strikes: { name: FaultName; methods: string[] }[] = [];
  const toHold = new Set<bigint>();
  const held = new Map<bigint, Held>();
  let active: (Fault & { name: FaultName }) | undefined;

  function exchangeOf(body): Exchange {
    const methods = [body].flat().map((call) => call.method);
    let forwarded: Promise<Answer> | undefined;
    return {
      body,
      isBroadcast: methods.some((method) => method.startsWith('broadcast')),
      forward: () => (forwarded ??= relay(node.url(), body).catch(() => DROP)),
      strike: () => void (active && strikes.push({ name: active.name, methods })),
    };
  }

  const pass = (exchange: Exchange) => (active ? active.spoil(exchange) : exchange.forward());

  const server = await listenAsProxy(async (body, abandoned) => {
    const exchange = exchangeOf(body);
    if (!exchange.isBroadcast) return pass(exchange);

    const transaction = readTransaction(Buffer.from(body.params.tx, 'base64'));
    const broadcast = { ...transaction, request: JSON.stringify(body), wasReset: false };
    broadcasts.push(broadcast);
    const { units } = transaction;
    const reply = await (toHold.delete(units)
      ? new Promise<Answer>((answer) => held.set(units, { ...exchange, answer, abandoned }))
      : pass(exchange));
    broadcast.wasReset = reply === DROP;
    return reply;
  });

  return {
    ...server,
    broadcasts,
    strikes,
    /** The first broadcast of this amount will be found in `held`. */
    hold: (units: bigint) => void toHold.add(units),
    held,
    begin: (name: FaultName, fault: Fault) => void (active = { ...fault, name }),
    async lift() {
      const fault = active;
      active = undefined;
      await fault?.lift?.();
    },
  };
}

export type FaultProxy = Awaited<ReturnType<typeof startFaultProxy>>;
