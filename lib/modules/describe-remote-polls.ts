import * as v from 'valibot';
import type { Rpc } from '@/lib/chain/rpc';
import { readPoll } from '@/lib/polls';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import type { Description } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';
import { HEADING, notForWallets, outgoing, queryRows } from './describing';
import { MODULE_ERRORS } from './errors';
import { hostRpc, moduleTitle, REMOTE_POLLS } from './names';
import { readHosts } from './registry';
import { readCounterpart } from './remote-polls';
import { querySchema, versionSchema } from './sent';

const POLL = { ...HEADING, poll_id: v.string(), version: v.nullish(versionSchema, 'latest') };

type PollRequest = v.InferOutput<v.ObjectSchema<typeof POLL, undefined>> & { vote?: string };

/** A simulation ends where the packet leaves, so the other chain is read instead. */
async function lookAhead(
  rpc: Rpc,
  { host_chain: name, poll_id: id, version, vote }: PollRequest,
): Promise<{ question?: string; obstacle?: string }> {
  const remote = hostRpc(rpc, name);
  const { ibcClient } = rpc.chain.contracts;
  const hosts = ibcClient ? await readHosts(rpc, ibcClient) : [];
  const host = hosts.find(({ chain }) => chain === name);
  if (!remote || !host) return {};

  const counterpart = await readCounterpart(remote, host.address, version);
  if (!counterpart) return { obstacle: 'That version of the module is not registered there.' };
  const poll = await readPoll(remote, counterpart.polls, id);
  if (!poll) return { obstacle: 'There is no such poll there.' };
  const isOffered = vote === undefined || poll.options.some(({ text }) => text === vote);
  return { question: poll.question, obstacle: isOffered ? undefined : 'It has no such option.' };
}

async function describePoll(title: string, request: PollRequest, rpc: Rpc): Promise<Description> {
  const { poll_id: id, vote, version } = request;
  const ahead = await lookAhead(rpc, request).catch(() => undefined);
  return {
    ...outgoing(rpc, request, title, [
      { label: 'Poll', text: ahead?.question ?? id },
      ...(vote === undefined ? [] : [{ label: 'Your vote', text: vote }]),
      { label: 'To the module', text: moduleTitle({ ...REMOTE_POLLS, version }) },
    ]),
    warnings: ahead?.obstacle ? [`${ahead.obstacle} This will be refused when it arrives.`] : [],
  };
}

const unknown = v.optional(v.unknown());

const describe = oneOf<ContractCall>(
  variant('vote', { ...POLL, vote: v.string() }, (fields, _, { rpc }) =>
    describePoll('Vote on', fields, rpc),
  ),
  variant('read_tally', POLL, (fields, _, { rpc }) =>
    describePoll('Read a tally from', fields, rpc),
  ),
  variant('send_query', { ...HEADING, query: querySchema }, (fields, _, { rpc }) =>
    outgoing(rpc, fields, 'Send a query to', queryRows(fields.query)),
  ),
  variant('module_ibc', { client_chain: unknown, source_module: unknown, msg: unknown }, (fields) =>
    notForWallets('Deliver another chain’s message', fields, 'the IBC client'),
  ),
  variant('ibc_callback', { id: unknown, msg: unknown, result: unknown }, (fields) =>
    notForWallets('Deliver a callback', fields, 'the IBC client'),
  ),
);

export const describer: ContractDescriber = { describe, errors: MODULE_ERRORS };
