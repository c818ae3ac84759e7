import * as v from 'valibot';
import { fromCoin } from '@/lib/amount/amount';
import { queryContract } from '@/lib/chain/contract';
import { coinFields } from '@/lib/chain/schemas';
import { JsonNumber } from '@/lib/json/value';
import type { ContractCall, ContractDescriber, Describe } from '@/lib/tx/describer';
import { oneOf, variant } from '@/lib/tx/variants';
import { GLUE_MODULE_ERRORS } from './errors';
import type { QueryMsg } from './generated';

const text = v.string();
const digits = v.pipe(
  v.union([v.number(), v.instance(JsonNumber)]),
  v.transform((number) => (number instanceof JsonNumber ? number.text : String(number))),
);
const coin = v.strictObject(coinFields);

const JAR_STATUS: QueryMsg = { jar: { status: {} } };

/** Describes `{name: payload}` by its payload. */
function inModule(name: string, ...variants: Describe<ContractCall>[]): Describe<ContractCall> {
  const envelope = v.strictObject({ [name]: v.unknown() });
  return (call, context) =>
    v.is(envelope, call.msg)
      ? oneOf(...variants)({ ...call, msg: call.msg[name] }, context)
      : undefined;
}

const counter = inModule(
  'counter',
  variant('add', { amount: digits }, ({ amount }) => ({
    title: 'Add to the counter',
    rows: [{ label: 'Add', text: amount }],
  })),
  variant('set', { value: digits }, ({ value }) => ({
    title: 'Set the counter',
    rows: [{ label: 'New value', text: value }],
  })),
);

const jar = inModule(
  'jar',
  variant('tip', {}, async (_, { contract }: ContractCall, { rpc }) => {
    const asked = queryContract(rpc, contract, JAR_STATUS, v.object({ owner: text }));
    const status = await asked.catch(() => undefined);
    return { title: 'Leave a tip', rows: status ? [{ label: 'For', address: status.owner }] : [] };
  }),
  variant('withdraw', { coin }, (fields, _, { rpc }) => ({
    title: 'Withdraw tips',
    rows: [{ label: 'Amount', amount: fromCoin(rpc.chain, fields.coin) }],
  })),
);

const notes = inModule(
  'notes',
  variant('write', { topic: text, text }, (note) => ({
    title: 'Write a public note',
    rows: [
      { label: 'Topic', text: note.topic },
      { label: 'Note', text: note.text },
    ],
  })),
  variant('erase', { topic: text }, ({ topic }) => ({
    title: 'Erase your note',
    rows: [{ label: 'Topic', text: topic }],
  })),
);

export const describer: ContractDescriber = {
  errors: GLUE_MODULE_ERRORS,
  describe: oneOf(counter, jar, notes),
};
