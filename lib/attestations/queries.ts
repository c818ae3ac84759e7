import * as v from 'valibot';
import { queryContract, type Query } from '@/lib/chain/contract';
import { pageAfter } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import type { ChannelEnd } from '@/lib/ibc/channels';
import { toBase64 } from '@/lib/text/bytes';
import type { CommittedPacket } from './data';
import type { QueryMsg } from './generated';

const LARGEST_PAGE = 100;

const memberShape = { attestator_id: v.string(), power: v.number() };
const members = v.array(v.object(memberShape));
const committeeSchema = v.object({ owner: v.string(), members });
const attestatorSchema = v.object({ ...memberShape, public_key: v.string() });
const clientSchema = v.object({
  client_id: v.number(),
  chain_id: v.string(),
  port_id: v.string(),
  channel_id: v.string(),
  required_token_power: v.number(),
  first_sequence: wireInteger,
  next_sequence: wireInteger,
  latest_height: wireInteger,
  latest_timestamp: wireInteger,
  frozen_height: v.nullish(wireInteger, null),
});
const tallySchema = v.object({ height: wireInteger, digest: v.string(), signers: members });
const updateSchema = v.object({
  ...tallySchema.entries,
  first_sequence: wireInteger,
  packets: v.number(),
});
const verificationSchema = v.object({
  verdict: v.picklist(['attested', 'not_yet', 'different', 'before_first', 'frozen']),
  height: v.nullish(wireInteger, null),
});

export type Committee = v.InferOutput<typeof committeeSchema>;
export type Client = v.InferOutput<typeof clientSchema>;
export type Tally = v.InferOutput<typeof tallySchema>;
export type Update = v.InferOutput<typeof updateSchema>;
export type Verification = v.InferOutput<typeof verificationSchema>;

const ask: Query<QueryMsg> = queryContract;

export const channelOf = (client: Client): ChannelEnd => ({
  port: client.port_id,
  channelId: client.channel_id,
});

export const hasSigned = ({ signers }: Tally, attestator: string): boolean =>
  signers.some(({ attestator_id }) => attestator_id === attestator);

export const readCommittee = (rpc: Rpc, contract: string) =>
  ask(rpc, contract, { committee: {} }, committeeSchema);

export const readAttestator = (rpc: Rpc, contract: string, attestator_id: string) =>
  ask(rpc, contract, { attestator: { attestator_id } }, v.nullable(attestatorSchema));

export function attestatorByKey(rpc: Rpc, contract: string, key: Uint8Array) {
  const query = { attestator_by_key: { public_key: toBase64(key) } };
  return ask(rpc, contract, query, v.nullable(attestatorSchema));
}

export async function listAttestators(rpc: Rpc, contract: string, after?: string) {
  const query = { attestators: { start_after: after, limit: 20 } };
  const found = await ask(rpc, contract, query, v.array(attestatorSchema));
  return pageAfter(found, ({ attestator_id }) => attestator_id, after);
}

/** All of them: only the owner adds one. */
export async function readClients(rpc: Rpc, contract: string, after = 0): Promise<Client[]> {
  const query = { clients: { start_after: after, limit: LARGEST_PAGE } };
  const page = await ask(rpc, contract, query, v.array(clientSchema));
  const last = page[LARGEST_PAGE - 1]?.client_id ?? 0;
  return last > after ? [...page, ...(await readClients(rpc, contract, last))] : page;
}

/** Newest first. */
export const latestUpdates = (rpc: Rpc, contract: string, client_id: number, limit: number) =>
  ask(rpc, contract, { updates: { client_id, limit } }, v.array(updateSchema));

export const readPending = (rpc: Rpc, contract: string, client_id: number) =>
  ask(rpc, contract, { pending: { client_id } }, v.array(tallySchema));

export function verifyPacket(rpc: Rpc, contract: string, client: number, packet: CommittedPacket) {
  const fields = { sequence: String(packet.sequence), commitment: toBase64(packet.commitment) };
  const query = { verify_packet: { client_id: client, ...fields } };
  return ask(rpc, contract, query, verificationSchema);
}
