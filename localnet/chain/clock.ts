import * as v from 'valibot';
import type { Store } from '../store/store';
import { jsonCodec, Table } from '../store/table';

/** How far ahead of the time shown the stored horizon is put, in milliseconds. */
const LEASE = 10_000;

const recordSchema = v.object({
  /** How far the network has been moved ahead of the computer's clock. */
  lead: v.number(),
  /** No later time than this has been shown to anyone. */
  horizon: v.number(),
});

type ClockRecord = v.InferOutput<typeof recordSchema>;

/** Both in milliseconds. Only `wall` means anything across a restart, and only it can go back. */
export interface TimeSource {
  wall(): number;
  steady(): number;
}

const SYSTEM_TIME: TimeSource = { wall: () => Date.now(), steady: () => performance.now() };

/**
 * The network's time, which never goes back. A restart resumes at the stored horizon or later, so
 * one write covers ten seconds. Never read it inside a transaction that may be undone.
 */
export class Clock {
  private readonly table: Table<ClockRecord>;
  private record: ClockRecord;
  /** The network's time less the steady clock's. It only grows. */
  private steadyLead: number;

  constructor(
    store: Store,
    private readonly source = SYSTEM_TIME,
  ) {
    this.table = new Table(store.scope('network'), jsonCodec(recordSchema));
    this.record = this.table.get('clock') ?? { lead: 0, horizon: 0 };
    this.steadyLead = this.record.horizon - source.steady();
  }

  /** Milliseconds since 1970. The clock jumps to `least` if it is behind that. */
  now(least = 0): number {
    const steady = this.source.steady();
    const floor = Math.max(least, this.source.wall() + this.record.lead);
    this.steadyLead = Math.max(this.steadyLead, floor - steady);
    const now = Math.round(steady + this.steadyLead);
    if (now > this.record.horizon) this.save({ ...this.record, horizon: now + LEASE });
    return now;
  }

  advance(milliseconds: number): void {
    const target = this.now() + milliseconds;
    this.save({ lead: this.record.lead + milliseconds, horizon: target + LEASE });
    this.now(target);
  }

  /** Gives back the unused part of the lease, so that the next start does not skip it. */
  stop(): void {
    const horizon = this.now();
    this.save({ ...this.record, horizon });
  }

  private save(record: ClockRecord): void {
    this.table.set('clock', record);
    this.record = record;
  }
}
