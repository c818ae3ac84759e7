import type { Coin } from '@cosmjs/amino';
import type { EncodeObject } from '@cosmjs/proto-signing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@/scripts/checkout/root.js';
import type { Actor } from './actors';

export const usd = (amount: bigint): Coin[] => [{ denom: 'uusd', amount: String(amount) }];
export const json = (value: unknown): Uint8Array => Buffer.from(JSON.stringify(value));

export const released = (name: string) => readFileSync(join(ROOT, `public/wasm/${name}.wasm`));
export const fixture = (name: string) =>
  readFileSync(join(ROOT, `localnet/testing/wasm/${name}.wasm`));

export function send(from: Actor, toAddress: string, amount: Coin[]): EncodeObject {
  const value = { fromAddress: from.address, toAddress, amount };
  return { typeUrl: '/cosmos.bank.v1beta1.MsgSend', value };
}

/** `name` is that of a message of the wasm module, without its `Msg`. */
export function wasm(name: string, from: Actor, fields: object): EncodeObject {
  return { typeUrl: `/cosmwasm.wasm.v1.Msg${name}`, value: { sender: from.address, ...fields } };
}

export function execute(from: Actor, contract: string, message: object, funds: Coin[] = []) {
  return wasm('ExecuteContract', from, { contract, msg: json(message), funds });
}

/** With a salt among the changes, it is an Instantiate2. */
export function instantiate(from: Actor, codeId: bigint, changes: object = {}): EncodeObject {
  const fields = { codeId, admin: from.address, label: 'twin', msg: json({}), funds: [] };
  return 'salt' in changes
    ? wasm('InstantiateContract2', from, { ...fields, fixMsg: false, ...changes })
    : wasm('InstantiateContract', from, { ...fields, ...changes });
}
