import {
  CodeInfo,
  ContractCodeHistoryEntry,
  ContractInfo,
} from 'cosmjs-types/cosmwasm/wasm/v1/types';
import type { Context } from '../../sdk/context';
import { ChainError } from '../../sdk/errors';
import type { Store } from '../../store/store';
import { Table, textCodec } from '../../store/table';
import { WASM } from './errors';

export const codes = ({ store }: Context) =>
  new Table<CodeInfo>(store.scope('wasm', 'codes'), CodeInfo);

/** By checksum, and never compressed. */
export const bytecodes = ({ store }: Context): Store => store.scope('wasm', 'bytecodes');

export const contracts = ({ store }: Context) =>
  new Table<ContractInfo>(store.scope('wasm', 'contracts'), ContractInfo);

export const contractStorage = ({ store }: Context, address: string): Store =>
  store.scope('wasm', 'storage', address);

/** These three share their keys: a number that each instantiation and migration takes in turn. */
export const history = ({ store }: Context, address: string) =>
  new Table<ContractCodeHistoryEntry>(
    store.scope('wasm', 'history', address),
    ContractCodeHistoryEntry,
  );

export const contractsByCode = ({ store }: Context, codeId: bigint) =>
  new Table(store.scope('wasm', 'by-code', codeId.toString()), textCodec);

export const contractsByCreator = ({ store }: Context, creator: string) =>
  new Table(store.scope('wasm', 'by-creator', creator), textCodec);

export function requireCode(context: Context, codeId: bigint): CodeInfo {
  const code = codes(context).get(codeId);
  if (!code) throw new ChainError(WASM.noSuchCode, `code id ${codeId}`);
  return code;
}

export function requireContract(context: Context, address: string): ContractInfo {
  const contract = contracts(context).get(address);
  if (!contract) throw new ChainError(WASM.noSuchContract, `address ${address}`);
  return contract;
}
