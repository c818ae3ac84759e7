import { PageRequest } from 'cosmjs-types/cosmos/base/query/v1beta1/pagination';
import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/query';
import type { CodeInfo } from 'cosmjs-types/cosmwasm/wasm/v1/types';
import { parseAddress } from '../../sdk/address';
import type { Context } from '../../sdk/context';
import { ChainError, StatusError } from '../../sdk/errors';
import { DEFAULT_PAGE_SIZE, paginate, type Ordered } from '../../sdk/pagination';
import { defineQuery } from '../../sdk/router';
import { keyNumber } from '../../store/table';
import { bytecodeOf } from './codes';
import { WASM } from './errors';
import { querySmart } from './smart-query';
import * as state from './state';

const SERVICE = '/cosmwasm.wasm.v1.Query';

/** wasmd pages only by key, never counts, and gives at most 100 entries. */
function page<Value>(source: Ordered<Value>, request = PageRequest.fromPartial({})) {
  if (request.offset > 0n || request.countTotal) {
    throw new StatusError('InvalidArgument', 'offset and count queries not supported');
  }
  const fits = request.limit > 0n && request.limit < DEFAULT_PAGE_SIZE;
  const result = paginate(source, { ...request, limit: fits ? request.limit : DEFAULT_PAGE_SIZE });
  return { ...result, values: result.entries.map(({ value }) => value) };
}

function storageOf(context: Context, contract: string) {
  const address = parseAddress(context.prefix, contract);
  state.requireContract(context, address);
  return state.contractStorage(context, address);
}

function codeSummary(codeId: bigint, { creator, codeHash, instantiateConfig }: CodeInfo) {
  return { codeId, creator, dataHash: codeHash, instantiatePermission: instantiateConfig };
}

export const wasmQueries = [
  defineQuery(
    `${SERVICE}/SmartContractState`,
    wasm.QuerySmartContractStateRequest,
    wasm.QuerySmartContractStateResponse,
    (context, { address, queryData }) => ({ data: querySmart(context, address, queryData) }),
  ),
  defineQuery(
    `${SERVICE}/RawContractState`,
    wasm.QueryRawContractStateRequest,
    wasm.QueryRawContractStateResponse,
    (context, { address, queryData }) => ({
      data: storageOf(context, address).get(queryData) ?? new Uint8Array(),
    }),
  ),
  defineQuery(
    `${SERVICE}/AllContractState`,
    wasm.QueryAllContractStateRequest,
    wasm.QueryAllContractStateResponse,
    (context, request) => {
      const { entries, pagination } = page(storageOf(context, request.address), request.pagination);
      return { models: entries, pagination };
    },
  ),
  defineQuery(
    `${SERVICE}/ContractInfo`,
    wasm.QueryContractInfoRequest,
    wasm.QueryContractInfoResponse,
    (context, request) => {
      const address = parseAddress(context.prefix, request.address);
      return { address, contractInfo: state.requireContract(context, address) };
    },
  ),
  defineQuery(
    `${SERVICE}/ContractHistory`,
    wasm.QueryContractHistoryRequest,
    wasm.QueryContractHistoryResponse,
    (context, request) => {
      const history = state.history(context, parseAddress(context.prefix, request.address));
      const { values, pagination } = page(history, request.pagination);
      return { entries: values, pagination };
    },
  ),
  defineQuery(
    `${SERVICE}/ContractsByCode`,
    wasm.QueryContractsByCodeRequest,
    wasm.QueryContractsByCodeResponse,
    (context, request) => {
      if (request.codeId === 0n) throw new ChainError(WASM.invalid, 'code id');
      const index = state.contractsByCode(context, request.codeId);
      const { values, pagination } = page(index, request.pagination);
      return { contracts: values, pagination };
    },
  ),
  defineQuery(
    `${SERVICE}/ContractsByCreator`,
    wasm.QueryContractsByCreatorRequest,
    wasm.QueryContractsByCreatorResponse,
    (context, request) => {
      const creator = parseAddress(context.prefix, request.creatorAddress);
      const index = state.contractsByCreator(context, creator);
      const { values, pagination } = page(index, request.pagination);
      return { contractAddresses: values, pagination };
    },
  ),
  defineQuery(
    `${SERVICE}/Codes`,
    wasm.QueryCodesRequest,
    wasm.QueryCodesResponse,
    (context, request) => {
      const { entries, pagination } = page(state.codes(context), request.pagination);
      const codeInfos = entries.map(({ key, value }) => codeSummary(keyNumber(key), value));
      return { codeInfos, pagination };
    },
  ),
  defineQuery(
    `${SERVICE}/Code`,
    wasm.QueryCodeRequest,
    wasm.QueryCodeResponse,
    (context, { codeId }) => {
      const code = state.requireCode(context, codeId);
      return { codeInfo: codeSummary(codeId, code), data: bytecodeOf(context, code) };
    },
  ),
  defineQuery(
    `${SERVICE}/CodeInfo`,
    wasm.QueryCodeInfoRequest,
    wasm.QueryCodeInfoResponse,
    (context, { codeId }) => {
      const { creator, codeHash, instantiateConfig } = state.requireCode(context, codeId);
      return { codeId, creator, checksum: codeHash, instantiatePermission: instantiateConfig };
    },
  ),
];
