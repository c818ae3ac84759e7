import type { EncodeObject } from '@cosmjs/proto-signing';
import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { moduleAddress } from '@/localnet/sdk/address';
import { amino, direct, SPEC, type Actor } from './actors';
import { expectAlike, type Difference } from './compare';
import { instantiate, wasm } from './messages';
import { allBalances } from './queries';
import { sign, type SignOptions } from './sign';
import type { Outcome, Subject } from './subject';

export interface SubmitOptions extends SignOptions {
  differences?: Difference[];
}

function attribute({ status, log, events }: Outcome, key: string): string {
  expect(status, log).toBe('ok');
  const found = events.flatMap((event) => event.attributes).find((each) => each.key === key);
  if (!found) throw new Error(`No event has the attribute ${key}.`);
  return found.value;
}

/** wasmd and the local network, from one genesis. Each method fails unless they agree. */
export class Twins {
  private readonly holders = new Set([direct.address, amino.address]);

  constructor(
    readonly wasmd: Subject,
    readonly local: Subject,
  ) {}

  /** Asks both chains, and gives wasmd's answer. */
  async agree<Observed>(
    observe: (subject: Subject) => Promise<Observed>,
    ...differences: Difference[]
  ): Promise<Observed> {
    const [wasmd, local] = await Promise.all([observe(this.wasmd), observe(this.local)]);
    expectAlike({ wasmd, local }, differences);
    return wasmd;
  }

  async submit(from: Actor, messages: EncodeObject[], options: SubmitOptions = {}) {
    const { differences = [], ...signing } = options;
    const outcome = await this.agree(
      async (subject) => subject.broadcast(await sign(subject, from, messages, signing)),
      ...differences,
    );
    for (const { key, value } of outcome.events.flatMap((event) => event.attributes)) {
      if (['spender', 'receiver', '_contract_address'].includes(key)) this.holders.add(value);
    }
    return outcome;
  }

  async upload(from: Actor, bytecode: Uint8Array, fields: object = {}): Promise<bigint> {
    const message = wasm('StoreCode', from, { wasmByteCode: gzipSync(bytecode), ...fields });
    return BigInt(attribute(await this.submit(from, [message]), 'code_id'));
  }

  async instantiate(from: Actor, codeId: bigint, changes: object = {}): Promise<string> {
    const outcome = await this.submit(from, [instantiate(from, codeId, changes)]);
    return attribute(outcome, '_contract_address');
  }

  /** Of everyone met so far, but the fee collector: wasmd passes its coins on to the validator. */
  async agreeOnBalances(): Promise<void> {
    this.holders.delete(moduleAddress(SPEC.prefix, 'fee_collector'));
    for (const address of this.holders) {
      expect((await this.agree(allBalances({ address }))).status).toBe('ok');
    }
  }
}
