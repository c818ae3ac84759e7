import type { EncodeObject } from '@cosmjs/proto-signing';
import { calculateFee } from '@cosmjs/stargate';
import * as v from 'valibot';
import { afterAll, vi } from 'vitest';
import type { Chain } from '@/config/chain';
import { startTestnet } from '@/localnet/testing';
import { HALLEY_SPEC, HOME_SPEC, startLinkedWasmd } from '../index';
import type { Actor } from './actors';
import type { Difference } from './compare';
import { eventSchema, Subject, type ChainEvent } from './subject';
import { Twins, type SubmitOptions } from './twins';

const BLOCK_TIME_MS = 200;
/** Hermes is another process, and a search is the only way to learn that it has acted. */
const UNTIL_RELAYED = { timeout: 90_000, interval: 200 };

const searchSchema = v.object({
  txs: v.array(v.object({ tx_result: v.object({ events: v.array(eventSchema) }) })),
});

const valueOf = (event: ChainEvent | undefined, name: string) =>
  event?.attributes.find(({ key }) => key === name)?.value;

/** The events of one relayed message. Hermes sends it among others, and under its own address. */
async function findRelay(subject: Subject, type: string, wanted: Record<string, string>) {
  const conditions = Object.entries(wanted);
  const query = conditions.map(([key, value]) => `${type}.${key}='${value}'`).join(' AND ');
  const { txs } = await subject.result(searchSchema, 'tx_search', { query, order_by: 'asc' });
  const events = txs[0]?.tx_result.events ?? [];
  const found = events.find(
    (each) =>
      each.type === type && conditions.every(([key, value]) => valueOf(each, key) === value),
  );
  if (!found) throw new Error(`${subject.rpc} has no transaction with ${query}`);

  const own = events.filter((each) => valueOf(each, 'msg_index') === valueOf(found, 'msg_index'));
  const relayer = valueOf(own[0], 'sender');
  return own.map((each) => ({
    type: each.type,
    attributes: each.attributes
      .filter(({ key }) => key !== 'msg_index')
      .map(({ key, value }) => ({ key, value: value === relayer ? 'the relayer' : value })),
  }));
}

const subjectOf = ({ rpc, rest }: Chain) => new Subject(rpc[0], rest[0] ?? rpc[0]);

/** One chain of a linked pair, on both kinds of network. */
export class LinkedTwins extends Twins {
  readonly signing: SubmitOptions;

  constructor(real: Chain, local: Chain) {
    super(subjectOf(real), subjectOf(local));
    this.signing = { chainId: real.chainId, fee: calculateFee(8_000_000, real.gasPrice) };
  }

  override submit(from: Actor, messages: EncodeObject[], options: SubmitOptions = {}) {
    return super.submit(from, messages, { ...this.signing, ...options });
  }

  /** Waits for the relayed message that emits such an event, and compares all that it emits. */
  relayed(type: string, wanted: Record<string, string>, ...differences: Difference[]) {
    const observe = (subject: Subject) =>
      vi.waitFor(() => findRelay(subject, type, wanted), UNTIL_RELAYED);
    return this.agree(observe, ...differences);
  }
}

/** Two wasmd nodes with Hermes, and a local network of the same two chains with the same ids. */
export async function startLinkedTwins() {
  const localnet = await startTestnet({ chains: [HOME_SPEC, HALLEY_SPEC] });
  afterAll(() => localnet.close());
  const real = await startLinkedWasmd({ blockTimeMs: BLOCK_TIME_MS, halleyChannel: 0 });
  afterAll(real.stop);
  const [home, halley] = localnet.network().chains;
  if (!halley) throw new Error('The local network has no second chain.');

  async function whilePaused(work: () => Promise<void>): Promise<void> {
    real.relayer.pause();
    localnet.relayer.setPaused(true);
    try {
      await work();
    } finally {
      real.relayer.resume();
      localnet.relayer.setPaused(false);
    }
  }
  return {
    home: new LinkedTwins(real.chains[0], home),
    halley: new LinkedTwins(real.chains[1], halley),
    whilePaused,
  };
}

export type LinkedNetworks = Awaited<ReturnType<typeof startLinkedTwins>>;
