import { askFields } from './abci';
import { encodePage } from './protobuf';
import type { Rpc } from './rpc';

export const WASM_QUERY = '/cosmwasm.wasm.v1.Query';

export interface ContractInfo {
  codeId: bigint;
  creator: string;
  /** Empty when nobody can replace the code. */
  admin: string;
  label: string;
  /** Empty for a contract that cannot have channels. */
  ibcPortId: string;
}

export function askSmartState(rpc: Rpc, address: string, query: Uint8Array) {
  return askFields(rpc, `${WASM_QUERY}/SmartContractState`, { 1: address, 2: query }, (answer) =>
    answer.bytes(1),
  );
}

export function askContractInfo(rpc: Rpc, address: string): Promise<ContractInfo | undefined> {
  return askFields(rpc, `${WASM_QUERY}/ContractInfo`, { 1: address }, (answer) => {
    const [info] = answer.messages(2);
    return (
      info && {
        codeId: info.integer(1),
        creator: info.text(2),
        admin: info.text(3),
        label: info.text(4),
        ibcPortId: info.text(6),
      }
    );
  });
}

export function askCodes(rpc: Rpc, fromKey: Uint8Array, limit: number) {
  return askFields(rpc, `${WASM_QUERY}/Codes`, { 1: encodePage(fromKey, limit) }, (answer) =>
    answer.messages(1).map((code) => ({ codeId: code.integer(1), checksum: code.bytes(3) })),
  );
}

export function askRawState(rpc: Rpc, address: string, fromKey: Uint8Array, limit: number) {
  return askFields(
    rpc,
    `${WASM_QUERY}/AllContractState`,
    { 1: address, 2: encodePage(fromKey, limit) },
    (answer) => answer.messages(1).map((model) => ({ key: model.bytes(1), value: model.bytes(2) })),
  );
}

export function askRawValue(rpc: Rpc, address: string, key: string) {
  return askFields(rpc, `${WASM_QUERY}/RawContractState`, { 1: address, 2: key }, (answer) =>
    answer.bytes(1),
  );
}
