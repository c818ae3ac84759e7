import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { readVote } from '@/lib/polls';
import type { ModuleVersion } from './generated/ibc-client';
import type { QueryMsg } from './generated/remote-polls';
import { REMOTE_POLLS } from './names';
import { resolveModule } from './registry';

export const tallySchema = v.object({
  question: v.string(),
  options: v.array(
    v.pipe(
      v.tuple([v.string(), v.number()]),
      v.transform(([text, votes]) => ({ text, votes })),
    ),
  ),
  time: wireInteger,
});
export type Tally = v.InferOutput<typeof tallySchema>;

/** The latest that a callback has brought to this chain. */
export async function readTally(rpc: Rpc, module: string, hostChain: string, pollId: string) {
  const query: QueryMsg = { tally: { host_chain: hostChain, poll_id: pollId } };
  const schema = v.object({ tally: v.nullable(tallySchema) });
  return (await queryContract(rpc, module, query, schema)).tally;
}

/** The module that would receive a message on the host chain, and the polls that it serves. */
export async function readCounterpart(remote: Rpc, host: string, version: ModuleVersion) {
  const found = await resolveModule(remote, host, { ...REMOTE_POLLS, version });
  if (!found) return null;
  const query: QueryMsg = { config: {} };
  const config = await queryContract(remote, found.address, query, v.object({ polls: v.string() }));
  return { module: found.address, polls: config.polls };
}

export type Counterpart = NonNullable<Awaited<ReturnType<typeof readCounterpart>>>;

/** The ballot that the poll itself holds for a voter from the chain named `from`. */
export async function readRemoteVote(
  remote: Rpc,
  { module, polls }: Counterpart,
  { from, voter, pollId }: Record<'from' | 'voter' | 'pollId', string>,
): Promise<string | null> {
  const query: QueryMsg = { account: { client_chain: from, voter } };
  const schema = v.object({ account: v.nullable(v.string()) });
  const { account } = await queryContract(remote, module, query, schema);
  return account === null ? null : readVote(remote, polls, pollId, account);
}
