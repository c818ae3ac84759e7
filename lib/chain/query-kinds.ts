import type { Chain } from '@/config/chain';
import type { Json } from '@/lib/json/value';

export interface QueryField {
  label: string;
  /** `json` and `key` are typed as text, and sent as base64. */
  type: 'address' | 'denom' | 'text' | 'json' | 'key' | 'base64';
}

const field = (label: string, type: QueryField['type']): QueryField => ({ label, type });

const address = field('Address', 'address');
const delegator = field('Delegator', 'address');
const contract = field('Contract', 'address');
const denom = field('Asset', 'denom');
const validator = field('Validator', 'text');
const port = field('Port', 'text');

/** What a contract can ask of its chain, by the query's path in JSON. */
export const QUERY_KINDS: Record<string, { title: string; fields: Record<string, QueryField> }> = {
  'bank.balance': { title: 'Bank: a balance', fields: { address, denom } },
  'bank.all_balances': { title: 'Bank: all balances', fields: { address } },
  'bank.supply': { title: 'Bank: a supply', fields: { denom } },
  'wasm.smart': {
    title: 'Contract: a query',
    fields: { contract_addr: contract, msg: field('Message', 'json') },
  },
  'wasm.raw': {
    title: 'Contract: a stored value',
    fields: { contract_addr: contract, key: field('Key', 'key') },
  },
  'wasm.contract_info': { title: 'Contract: code and admin', fields: { contract_addr: contract } },
  'staking.bonded_denom': { title: 'Staking: the staked asset', fields: {} },
  'staking.all_delegations': { title: 'Staking: all delegations', fields: { delegator } },
  'staking.delegation': { title: 'Staking: a delegation', fields: { delegator, validator } },
  'staking.all_validators': { title: 'Staking: all validators', fields: {} },
  'staking.validator': { title: 'Staking: a validator', fields: { address: validator } },
  'ibc.channel': {
    title: 'IBC: a channel',
    fields: { port_id: port, channel_id: field('Channel', 'text') },
  },
  'ibc.list_channels': { title: 'IBC: a port’s channels', fields: { port_id: port } },
  stargate: {
    title: 'Stargate: any module',
    fields: { path: field('Path', 'text'), data: field('Request, in base64', 'base64') },
  },
};

export const queryAt = (kind: string, fields: Record<string, string>): Json =>
  kind.split('.').reduceRight<Json>((inner, step) => ({ [step]: inner }), fields);

/** A listed asset's symbol stands for its denom. */
export function denomNamed(text: string, { assets }: Pick<Chain, 'assets'>): string {
  const named = assets.filter(({ symbol }) => symbol.toLowerCase() === text.toLowerCase());
  const isDenom = assets.some(({ denom }) => denom === text);
  return !isDenom && named.length === 1 ? (named[0]?.denom ?? text) : text;
}
