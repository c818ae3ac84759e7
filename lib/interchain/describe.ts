import * as v from 'valibot';
import { actionWarnings, describeAction } from '@/lib/actions/describe';
import { learnAssets } from '@/lib/chain/learn-assets';
import { destinationOf } from '@/lib/ibc/channels';
import { contractPort } from '@/lib/ibc/routes';
import { formatDuration } from '@/lib/text/duration';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import type { Description } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';
import { controllerPath, readController, type Controller } from './controller';
import { CONTROLLER_ERRORS } from './errors';

type ControllerCall = ContractCall & { controller: Controller };

const text = v.string();
const linkTo = (contract: string) => ({
  label: 'Open the account',
  href: controllerPath(contract),
});

const describeCall = oneOf<ControllerCall>(
  variant(
    'send_cosmos_msgs',
    { messages: v.array(v.unknown()), packet_memo: v.optional(text), timeout_seconds: v.number() },
    async (
      { messages, packet_memo: memo, timeout_seconds: seconds },
      { contract, controller },
      { rpc },
    ) => {
      const { account } = controller;
      const end = account && { port: contractPort(contract), channelId: account.channelId };
      const host = end && (await destinationOf(rpc, end).catch(() => undefined));
      if (!account || !host?.rpc) return undefined;
      const { rpc: hostRpc, name } = host;
      await learnAssets(hostRpc, JSON.stringify(messages).match(/ibc\/[\dA-F]{64}/g) ?? []).catch(
        () => undefined,
      );
      const actions = messages.map((message) => describeAction(hostRpc, message));
      const warnings = await Promise.all(
        messages.map((message) => actionWarnings(hostRpc, message)),
      );
      return {
        title: `Act on ${name}`,
        rows: [
          { label: 'As', address: account.address },
          ...actions.map((action, position) => ({
            label: `Action ${position + 1}`,
            text: action.text,
          })),
          ...(memo ? [{ label: 'Packet memo', text: memo }] : []),
          { label: 'Timeout', text: formatDuration(seconds * 1000) },
        ],
        warnings: [
          `Only the sending is simulated. On ${name}, the actions all succeed or none does.`,
          ...new Set(warnings.flat()),
          ...(actions.every(({ isClear }) => isClear)
            ? []
            : [
                'Orrery cannot tell what a contract call or a raw message does. Sign only if you know.',
              ]),
        ],
      };
    },
  ),

  variant('close_channel', {}, () => ({
    title: 'Close the channel',
    rows: [],
    warnings: ['The account keeps its coins, but can do nothing until a channel is opened again.'],
  })),

  variant('create_channel', {}, (_, { controller: { account } }) => ({
    title: 'Open a channel again',
    rows: account ? [{ label: 'To the account', address: account.address }] : [],
  })),

  variant(
    'update_callback_address',
    { callback_address: v.nullable(text) },
    ({ callback_address: address }) =>
      address === null
        ? { title: 'Stop sending callbacks', rows: [] }
        : {
            title: 'Set the callback address',
            rows: [{ label: 'Callbacks go to', address }],
            warnings: [
              'If that contract refuses a callback, results and timeouts can be held up until this is changed.',
            ],
          },
  ),

  variant(
    'update_ownership',
    { transfer_ownership: v.strictObject({ new_owner: text }) },
    (fields) => ({
      title: 'Offer the interchain account',
      rows: [{ label: 'To', address: fields.transfer_ownership.new_owner }],
      warnings: [
        'Once that address accepts, it controls the account and everything in it, and you do not.',
      ],
    }),
  ),

  ({ msg }) =>
    v.is(v.strictObject({ update_ownership: v.literal('accept_ownership') }), msg)
      ? { title: 'Accept the interchain account', rows: [] }
      : undefined,
);

const creationSchema = v.strictObject({
  channel_open_init_options: v.strictObject({
    connection_id: text,
    counterparty_connection_id: text,
    channel_ordering: v.picklist(['ORDER_ORDERED', 'ORDER_UNORDERED']),
  }),
});

function describeCreation({ contract, sender, msg }: ContractCall): Description | undefined {
  if (!v.is(creationSchema, msg)) return undefined;
  const options = msg.channel_open_init_options;
  return {
    title: 'Create an interchain account',
    rows: [
      { label: 'Owner', address: sender },
      {
        label: 'Connection',
        text: `${options.connection_id} → ${options.counterparty_connection_id}`,
      },
      {
        label: 'Channel',
        text: options.channel_ordering === 'ORDER_ORDERED' ? 'Ordered' : 'Unordered',
      },
    ],
    link: linkTo(contract),
  };
}

export const describer: ContractDescriber = {
  errors: CONTROLLER_ERRORS,
  describeCreation,
  async describe(call, context) {
    const controller = await readController(context.rpc, call.contract).catch(() => undefined);
    const description = controller && (await describeCall({ ...call, controller }, context));
    return (
      description && {
        ...description,
        rows: [...description.rows, { label: 'Controller', address: call.contract }],
        link: linkTo(call.contract),
      }
    );
  },
};
