import type { Coin } from 'cosmjs-types/cosmos/base/v1beta1/coin';
import type { MsgInstantiateContract, MsgStoreCode } from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import { AccessType, type AccessConfig } from 'cosmjs-types/cosmwasm/wasm/v1/types';
import { isDeeperThan } from '@/lib/json/read';
import { fromUtf8 } from '@/lib/text/bytes';
import { parseAddress } from '../../sdk/address';
import { coinsFault, fromWire } from '../../sdk/coins';
import { ChainError, SDK, UNREGISTERED, within } from '../../sdk/errors';
import { MAX_WASM_BYTES } from './codes';
import { isJson } from './contract-json';
import { WASM } from './errors';

const MAX_LABEL_BYTES = 128;
const MAX_SALT_BYTES = 64;
/** A message is written out again for amino and REST, which calls itself for each level. */
const MAX_MESSAGE_DEPTH = 1_000;
const PRINTABLE = /^[\p{L}\p{M}\p{N}\p{P}\p{S} ]*$/u;

/** Takes addresses by the name that an error gives them. */
export function checkAddresses(prefix: string, addresses: Record<string, string>): void {
  for (const [role, address] of Object.entries(addresses)) {
    within(role, () => parseAddress(prefix, address));
  }
}

export function checkPayload(msg: Uint8Array, funds: Coin[] = []): void {
  const fault = coinsFault(funds.map(fromWire));
  if (fault) throw new ChainError(UNREGISTERED, `funds: ${fault}`);
  if (!isJson(msg)) throw new ChainError(WASM.invalid, 'payload msg');
  if (isDeeperThan(MAX_MESSAGE_DEPTH, fromUtf8(msg))) {
    throw new ChainError(WASM.invalid, `payload msg: nested more than ${MAX_MESSAGE_DEPTH} deep`);
  }
}

export function checkCodeId(codeId: bigint): void {
  if (codeId === 0n) throw new ChainError(SDK.invalidRequest, 'code id is required');
}

function checkSize(name: string, size: number, limit: number): void {
  if (size === 0) throw new ChainError(WASM.empty, `${name}: is required`);
  if (size > limit) {
    throw new ChainError(WASM.limit, `${name}: cannot be longer than ${limit} characters`);
  }
}

export function checkSalt(salt: Uint8Array): void {
  checkSize('salt', salt.length, MAX_SALT_BYTES);
}

export function checkCreation(request: MsgInstantiateContract, prefix: string): void {
  const { sender, admin, codeId, label, msg, funds } = request;
  checkAddresses(prefix, admin ? { sender, admin } : { sender });
  checkCodeId(codeId);
  checkSize('label', Buffer.byteLength(label), MAX_LABEL_BYTES);
  if (label !== label.trim()) {
    throw new ChainError(WASM.invalid, 'label: label must not start/end with whitespaces');
  }
  if (!PRINTABLE.test(label)) {
    throw new ChainError(WASM.invalid, 'label: label must have printable characters only');
  }
  checkPayload(msg, funds);
}

const PERMISSIONS = new Set([
  AccessType.ACCESS_TYPE_NOBODY,
  AccessType.ACCESS_TYPE_EVERYBODY,
  AccessType.ACCESS_TYPE_ANY_OF_ADDRESSES,
]);

function checkPermission({ permission, addresses }: AccessConfig, prefix: string): void {
  if (!PERMISSIONS.has(permission)) throw new ChainError(WASM.empty, 'type');
  if (permission !== AccessType.ACCESS_TYPE_ANY_OF_ADDRESSES) return;
  if (addresses.length === 0) throw new ChainError(WASM.empty, 'addresses');
  for (const address of addresses) checkAddresses(prefix, { [`address: ${address}`]: address });
}

export function checkUpload({ wasmByteCode, instantiatePermission }: MsgStoreCode, prefix: string) {
  if (wasmByteCode.length === 0) {
    throw new ChainError(SDK.invalidRequest, 'code bytes is required: empty');
  }
  if (wasmByteCode.length > MAX_WASM_BYTES) {
    const detail = `code bytes cannot be longer than ${MAX_WASM_BYTES} bytes: exceeds limit`;
    throw new ChainError(SDK.invalidRequest, detail);
  }
  if (instantiatePermission) {
    within('instantiate permission', () => checkPermission(instantiatePermission, prefix));
  }
}
