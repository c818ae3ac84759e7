import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import type { Page } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import type { QueryMsg } from './generated/remote-polls';
import { askClient, moduleSchema } from './registry';

const PAGE = 10;

export const base64Schema = v.pipe(v.string(), v.base64());

export const versionSchema = v.union([
  v.literal('latest'),
  v.strictObject({ version: v.string() }),
]);

export const moduleInfoSchema = v.strictObject({
  namespace: v.string(),
  name: v.string(),
  version: versionSchema,
});

export const querySchema = v.record(v.string(), v.unknown());

const sentSchema = v.object({
  id: v.number(),
  source: moduleSchema,
  host_chain: v.string(),
  request: v.union([
    v.object({ action: v.object({ target_module: moduleInfoSchema, msg: base64Schema }) }),
    v.object({ query: querySchema }),
  ]),
  callback_info: v.nullable(v.object({ id: v.string(), msg: v.nullable(base64Schema) })),
  sent_at: wireInteger,
  outcome: v.nullable(
    v.union([
      v.object({ answered: base64Schema }),
      v.object({ failed: v.string() }),
      v.object({ timed_out: v.object({}) }),
      v.object({ unreadable: v.object({}) }),
    ]),
  ),
  callback_error: v.nullable(v.string()),
});

/** A message as the client keeps it, with its result once that is back. */
export type Sent = v.InferOutput<typeof sentSchema>;

export async function readSent(rpc: Rpc, client: string, id: number): Promise<Sent | null> {
  const schema = v.object({ message: v.nullable(sentSchema) });
  return (await askClient(rpc, client, { message: { id } }, schema)).message;
}

export async function listSent(
  rpc: Rpc,
  client: string,
  after?: number,
): Promise<Page<Sent, number>> {
  const query = { list_messages: { start_after: after, limit: PAGE } };
  const schema = v.object({ messages: v.array(sentSchema) });
  const { messages } = await askClient(rpc, client, query, schema);
  return { items: messages, next: messages[PAGE - 1]?.id };
}

/** What one address has sent through the polls module. */
export async function listSentBy(
  rpc: Rpc,
  { client, module, sender }: Record<'client' | 'module' | 'sender', string>,
  after?: number,
): Promise<Page<Sent, number>> {
  const query: QueryMsg = { list_sent: { sender, start_after: after, limit: PAGE } };
  const { ids } = await queryContract(rpc, module, query, v.object({ ids: v.array(v.number()) }));
  const messages = await Promise.all(ids.map((id) => readSent(rpc, client, id)));
  return { items: messages.filter((message) => message !== null), next: ids[PAGE - 1] };
}
