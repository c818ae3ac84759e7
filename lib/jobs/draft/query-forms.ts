import type { Chain } from '@/config/chain';
import type { Json } from '@/lib/json/value';
import { toBase64, toUtf8 } from '@/lib/text/bytes';
import { addressField, at, denomField, plainField, referenceIn } from './fields';
import { messageField } from './json-fields';

interface QueryField {
  label: string;
  read: (typed: string, chain: Chain) => string;
  isJson?: boolean;
}

const address = { label: 'Address', read: addressField };
const delegator = { label: 'Delegator', read: addressField };
const contract = { label: 'Contract', read: addressField };
const denom = { label: 'Asset', read: denomField };
const validator = { label: 'Validator', read: plainField };
const port = { label: 'Port', read: plainField };
const key = {
  label: 'Key',
  read: (typed: string) => referenceIn(typed) ?? toBase64(toUtf8(plainField(typed))),
};

/** By the query's path in JSON. */
export const QUERY_FORMS: Record<string, { title: string; fields: Record<string, QueryField> }> = {
  'bank.balance': { title: 'Bank: a balance', fields: { address, denom } },
  'bank.all_balances': { title: 'Bank: all balances', fields: { address } },
  'bank.supply': { title: 'Bank: a supply', fields: { denom } },
  'wasm.smart': {
    title: 'Contract: a query',
    fields: {
      contract_addr: contract,
      msg: { label: 'Message', read: messageField, isJson: true },
    },
  },
  'wasm.raw': { title: 'Contract: a stored value', fields: { contract_addr: contract, key } },
  'wasm.contract_info': { title: 'Contract: code and admin', fields: { contract_addr: contract } },
  'staking.bonded_denom': { title: 'Staking: the staked asset', fields: {} },
  'staking.all_delegations': { title: 'Staking: all delegations', fields: { delegator } },
  'staking.delegation': { title: 'Staking: a delegation', fields: { delegator, validator } },
  'staking.all_validators': { title: 'Staking: all validators', fields: {} },
  'staking.validator': { title: 'Staking: a validator', fields: { address: validator } },
  'ibc.channel': {
    title: 'IBC: a channel',
    fields: { port_id: port, channel_id: { label: 'Channel', read: plainField } },
  },
  'ibc.list_channels': { title: 'IBC: a port’s channels', fields: { port_id: port } },
  stargate: {
    title: 'Stargate: any module',
    fields: {
      path: { label: 'Path', read: plainField },
      data: { label: 'Request, in base64', read: (typed) => referenceIn(typed) ?? typed.trim() },
    },
  },
};

export function queryOf(form: string, typed: Record<string, string>, chain: Chain): Json {
  const fields = Object.entries(QUERY_FORMS[form]?.fields ?? {}).map(
    ([name, { label, read }]) => [name, at(label, () => read(typed[name] ?? '', chain))] as const,
  );
  return form
    .split('.')
    .reduceRight<Json>((inner, step) => ({ [step]: inner }), Object.fromEntries(fields));
}
