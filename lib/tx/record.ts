import * as z from 'zod/mini';
import { storedInteger, versioned } from '@/lib/storage/stored';

/** Carries its asset, so that history reads the same when the network's list of assets changes. */
const amountSchema = z.object({
  units: storedInteger,
  asset: z.object({ denom: z.string(), symbol: z.string(), decimals: z.optional(z.number()) }),
});

const rowSchema = z.union([
  z.object({ label: z.string(), text: z.string() }),
  z.object({ label: z.string(), address: z.string() }),
  z.object({ label: z.string(), amount: amountSchema }),
]);

const descriptionSchema = z.object({
  title: z.string(),
  rows: z.array(rowSchema),
  /** What to think about before signing. */
  warnings: z.optional(z.array(z.string())),
  /** The page in this app of what the message acts on. */
  link: z.optional(z.object({ label: z.string(), href: z.string().check(z.regex(/^\/\w/)) })),
});

const effectSchema = z.object({ kind: z.literal('coin'), change: amountSchema });

const problemSchema = z.object({
  cause: z.string(),
  nextStep: z.string(),
  raw: z.optional(z.string()),
});

const stateSchema = z.union([
  /** A node took it into its mempool. */
  z.object({ status: z.literal('submitted') }),
  /** It may or may not have reached a node. */
  z.object({ status: z.literal('unknown') }),
  z.object({
    status: z.literal('confirmed'),
    height: storedInteger,
    effects: z.optional(z.array(effectSchema)),
  }),
  z.object({
    status: z.literal('failed'),
    /** Absent when a node refused it outright, in which case no fee was paid. */
    height: z.optional(storedInteger),
    outOfGas: z.boolean(),
    problem: problemSchema,
  }),
  /** It is in no block and never can be: its time ran out, or another took its sequence. */
  z.object({ status: z.literal('expired'), reason: z.enum(['timeout', 'replaced']) }),
]);

const recordSchema = z.object({
  hash: z.string().check(z.regex(/^[0-9A-F]{64}$/)),
  chainId: z.string(),
  sender: z.string(),
  /** Milliseconds by the browser's clock. It orders the list and decides nothing. */
  signedAt: z.number().check(z.gte(0), z.lte(8.64e15)),
  descriptions: z.array(descriptionSchema),
  /** The contract that each message calls, whose describer can explain a failure. */
  contracts: z.array(z.string()),
  memo: z.string(),
  fee: z.array(amountSchema),
  gasLimit: storedInteger,
  sequence: storedInteger,
  timeoutHeight: storedInteger,
  /** It is in no block up to and including this one. */
  absentUntil: storedInteger,
  state: stateSchema,
});

export type Row = z.output<typeof rowSchema>;
export type Description = z.output<typeof descriptionSchema>;
export type Effect = z.output<typeof effectSchema>;
export type TxState = z.output<typeof stateSchema>;
export type TxRecord = z.output<typeof recordSchema>;

export const recordFormat = versioned(1, recordSchema);

export function isSettled({ state }: TxRecord): boolean {
  return state.status !== 'submitted' && state.status !== 'unknown';
}
