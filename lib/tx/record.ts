import * as v from 'valibot';
import { storedInteger, versioned } from '@/lib/storage/stored';

/** Carries its asset, so that history reads the same when the network's list of assets changes. */
const amountSchema = v.object({
  units: storedInteger,
  asset: v.object({ denom: v.string(), symbol: v.string(), decimals: v.optional(v.number()) }),
});

const nftFields = { contract: v.string(), tokenId: v.string() };
const nftOwnerSchema = v.object({ ...nftFields, owner: v.string() });

/** An NFT that does not exist yet has no picture, but these lead to the one that it will have. */
const mintedSchema = v.object({
  by: v.optional(v.string()),
  inReturnFor: v.optional(v.object(nftFields)),
});

const rowSchema = v.union([
  v.object({ label: v.string(), text: v.string() }),
  v.object({ label: v.string(), address: v.string() }),
  v.object({ label: v.string(), amount: amountSchema }),
  v.object({ label: v.string(), nft: v.object(nftFields) }),
  /** Milliseconds since 1970. */
  v.object({ label: v.string(), time: v.number() }),
]);

const descriptionSchema = v.object({
  title: v.string(),
  rows: v.array(rowSchema),
  /** What to think about before signing. */
  warnings: v.optional(v.array(v.string())),
  /** Its warnings depend on the chain's state, and are worked out again before signing. */
  canChange: v.optional(v.boolean()),
  /** The page in this app of what the message acts on. */
  link: v.optional(v.object({ label: v.string(), href: v.pipe(v.string(), v.regex(/^\/\w/)) })),
});

const effectSchema = v.union([
  v.object({ kind: v.literal('coin'), change: amountSchema }),
  v.object({ kind: v.literal('token'), contract: v.string(), change: amountSchema }),
  v.object({
    kind: v.literal('nft'),
    ...nftFields,
    arrives: v.boolean(),
    minted: v.optional(mintedSchema),
  }),
]);

const problemSchema = v.object({
  cause: v.string(),
  nextStep: v.string(),
  raw: v.optional(v.string()),
});

const channelEnd = v.object({ port: v.string(), channelId: v.string() });
const outcomeSchema = v.picklist([
  'delivered',
  'refunded',
  'refunded-to-contract',
  /** It moved no coins, and was rejected or timed out. */
  'failed',
  /** It was acknowledged, with a result that could not be read. */
  'unread',
]);

/** An IBC packet. A timeout of zero is none, and both are by the destination's clock. */
const packetSchema = v.object({
  sequence: storedInteger,
  source: channelEnd,
  destination: channelEnd,
  timeoutTime: storedInteger,
  timeoutHeight: storedInteger,
  dataHex: v.string(),
  outcome: v.optional(outcomeSchema),
});

const stateSchema = v.union([
  /** A node took it into its mempool. */
  v.object({ status: v.literal('submitted') }),
  /** It may or may not have reached a node. */
  v.object({ status: v.literal('unknown') }),
  v.object({
    status: v.literal('confirmed'),
    height: storedInteger,
    effects: v.optional(v.array(effectSchema)),
    packets: v.optional(v.array(packetSchema)),
  }),
  v.object({
    status: v.literal('failed'),
    /** Absent when a node refused it outright, in which case no fee was paid. */
    height: v.optional(storedInteger),
    outOfGas: v.boolean(),
    problem: problemSchema,
  }),
  /** It is in no block and never can be: its time ran out, or another took its sequence. */
  v.object({ status: v.literal('expired'), reason: v.picklist(['timeout', 'replaced']) }),
]);

const recordSchema = v.object({
  hash: v.pipe(v.string(), v.regex(/^[0-9A-F]{64}$/)),
  chainId: v.string(),
  sender: v.string(),
  /** Milliseconds by the browser's clock. It orders the list and settles nothing. */
  signedAt: v.pipe(
    v.number(),
    v.check((millis) => millis >= 0 && millis <= 8.64e15),
  ),
  descriptions: v.array(descriptionSchema),
  /** The contract that each message is meant for, whose describer can explain a failure. */
  contracts: v.array(v.string()),
  /** Who held the NFTs that it moves when it was reviewed, which its events will not say. */
  nftOwners: v.optional(v.array(nftOwnerSchema)),
  memo: v.string(),
  fee: v.array(amountSchema),
  gasLimit: storedInteger,
  sequence: storedInteger,
  timeoutHeight: storedInteger,
  /** It is in no block up to and including this one. */
  absentUntil: storedInteger,
  state: stateSchema,
});

export type Row = v.InferOutput<typeof rowSchema>;
export type Description = v.InferOutput<typeof descriptionSchema>;
export type Effect = v.InferOutput<typeof effectSchema>;
export type Minted = v.InferOutput<typeof mintedSchema>;
export type NftOwner = v.InferOutput<typeof nftOwnerSchema>;
export type Packet = v.InferOutput<typeof packetSchema>;
export type PacketOutcome = v.InferOutput<typeof outcomeSchema>;
export type TxState = v.InferOutput<typeof stateSchema>;
export type TxRecord = v.InferOutput<typeof recordSchema>;

export const recordFormat = versioned(1, recordSchema);

export function isSettled({ state }: TxRecord): boolean {
  return state.status !== 'submitted' && state.status !== 'unknown';
}

export const packetsOf = ({ state }: TxRecord): Packet[] =>
  state.status === 'confirmed' ? (state.packets ?? []) : [];

export function packetsInFlight(record: TxRecord) {
  return packetsOf(record).flatMap((packet, position) =>
    packet.outcome ? [] : [{ packet, position }],
  );
}
