import * as v from 'valibot';
import { nullIfAbsent, queryContract, type Query } from '@/lib/chain/contract';
import type { Page } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import type { ModuleId, ModuleInfo, QueryMsg } from './generated/ibc-client';

const PAGE = 30;

export const moduleSchema = v.object({
  module: v.object({ namespace: v.string(), name: v.string(), version: v.string() }),
  address: v.string(),
});
export type Module = v.InferOutput<typeof moduleSchema>;

const hostSchema = v.pipe(
  v.object({
    chain: v.string(),
    address: v.string(),
    connection_id: v.string(),
    channel_id: v.nullable(v.string()),
  }),
  v.transform(({ connection_id, channel_id, ...host }) => ({
    ...host,
    connectionId: connection_id,
    channelId: channel_id,
  })),
);
export type Host = v.InferOutput<typeof hostSchema>;

export const askClient: Query<QueryMsg> = queryContract;

/** All of them: only the owner adds one, and a form offers each. */
export async function readHosts(rpc: Rpc, client: string, after = ''): Promise<Host[]> {
  const query = { list_hosts: { start_after: after, limit: PAGE } };
  const { hosts } = await askClient(rpc, client, query, v.object({ hosts: v.array(hostSchema) }));
  const last = hosts[PAGE - 1]?.chain ?? '';
  return last > after ? [...hosts, ...(await readHosts(rpc, client, last))] : hosts;
}

/** Names and addresses, by the query that Abstract's own client also has. */
export async function readRemoteHosts(rpc: Rpc, client: string) {
  const schema = v.object({ hosts: v.array(v.tuple([v.string(), v.string()])) });
  return (await askClient(rpc, client, { list_remote_hosts: {} }, schema)).hosts;
}

export async function listModules(
  rpc: Rpc,
  client: string,
  after?: ModuleId,
): Promise<Page<Module, ModuleId>> {
  const query = { list_modules: { start_after: after, limit: PAGE } };
  const schema = v.object({ modules: v.array(moduleSchema) });
  const { modules } = await askClient(rpc, client, query, schema);
  return { items: modules, next: modules[PAGE - 1]?.module };
}

export const resolveModule = (rpc: Rpc, client: string, module: ModuleInfo) =>
  askClient(rpc, client, { module: { module } }, moduleSchema).catch(nullIfAbsent);
