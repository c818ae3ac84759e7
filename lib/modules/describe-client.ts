import * as v from 'valibot';
import type { Rpc } from '@/lib/chain/rpc';
import { describeOwnership } from '@/lib/tx/describe-ownership';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import type { Row } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';
import { encodedRow, HEADING, notForWallets, outgoing, queryRows } from './describing';
import { MODULE_ERRORS } from './errors';
import { hostFor } from './messages';
import { hostRpc, hostTitle, moduleTitle } from './names';
import { base64Schema, moduleInfoSchema, querySchema } from './sent';

const text = v.string();
const moduleId = v.strictObject({ namespace: text, name: text, version: text });
const callbackInfo = v.strictObject({ id: text, msg: v.nullish(base64Schema) });

const UNLISTED =
  'The network does not list this contract and connection for that chain. Modules will believe whatever it says in that chain’s name.';

function callbackRows(info: v.InferOutput<typeof callbackInfo> | null | undefined): Row[] {
  const context = info?.msg ? [encodedRow('Context', info.msg)] : [];
  return [{ label: 'Callback', text: info?.id ?? 'None' }, ...context];
}

async function isListed(rpc: Rpc, name: string, address: string, connectionId: string) {
  const there = hostRpc(rpc, name);
  const listed = there && (await hostFor(rpc, there).catch(() => undefined));
  return listed?.address === address && listed.connectionId === connectionId;
}

const describe = oneOf<ContractCall>(
  variant(
    'module_ibc_action',
    {
      ...HEADING,
      target_module: moduleInfoSchema,
      msg: base64Schema,
      callback_info: v.nullish(callbackInfo),
    },
    (fields, _, { rpc }) =>
      outgoing(rpc, fields, 'Send a message to a module on', [
        { label: 'Module', text: moduleTitle(fields.target_module) },
        encodedRow('Message', fields.msg),
        ...callbackRows(fields.callback_info),
      ]),
  ),
  variant(
    'ibc_query',
    { ...HEADING, query: querySchema, callback_info: callbackInfo },
    (fields, _, { rpc }) =>
      outgoing(rpc, fields, 'Send a module’s query to', [
        ...queryRows(fields.query),
        ...callbackRows(fields.callback_info),
      ]),
  ),
  variant('register_module', { module: moduleId, address: text }, ({ module, address }) => ({
    title: 'Register a module',
    rows: [
      { label: 'Module', text: moduleTitle(module) },
      { label: 'Contract', address },
    ],
    warnings: [
      'Other chains will believe that this contract is that module. If this is its highest version, messages to “latest” go to it.',
    ],
  })),
  variant('remove_module', { module: moduleId }, ({ module }) => ({
    title: 'Remove a module',
    rows: [
      { label: 'Module', text: moduleTitle(module) },
      { label: 'Afterwards', text: 'It cannot send or receive. Callbacks that are due reach it.' },
    ],
  })),
  variant(
    'connect_host',
    { host_chain: text, host: text, connection_id: text },
    async ({ host_chain: name, host, connection_id: connection }, _, { rpc }) => ({
      title: `Connect ${hostTitle(rpc, name)}`,
      rows: [
        { label: 'Name', text: name },
        { label: 'Host', address: host },
        { label: 'Connection', text: connection },
      ],
      warnings: (await isListed(rpc, name, host, connection)) ? [] : [UNLISTED],
    }),
  ),
  variant('allow_handshake', { host_chain: text }, ({ host_chain: name }, _, { rpc }) => ({
    title: `Allow one handshake with ${hostTitle(rpc, name)}`,
    rows: [{ label: 'Afterwards', text: 'Messages leave by the new channel once it is open.' }],
  })),
  variant('remove_host', { host_chain: text }, ({ host_chain: name }, _, { rpc }) => ({
    title: `Disconnect ${hostTitle(rpc, name)}`,
    rows: [{ label: 'Afterwards', text: 'Nothing is sent there, and its packets are refused.' }],
  })),
  variant('answer_query', { query: querySchema }, (fields) =>
    notForWallets('Answer another chain’s query', fields, 'the client itself'),
  ),
  describeOwnership('the IBC client'),
);

export const describer: ContractDescriber = { describe, errors: MODULE_ERRORS };
