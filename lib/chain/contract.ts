import {
  QueryContractInfoRequest,
  QueryContractInfoResponse,
  QuerySmartContractStateRequest,
  QuerySmartContractStateResponse,
} from 'cosmjs-types/cosmwasm/wasm/v1/query';
import type { ContractInfo } from 'cosmjs-types/cosmwasm/wasm/v1/types';
import * as v from 'valibot';
import { fromUtf8, toJsonBytes } from '@/lib/text/bytes';
import { abciQuery } from './abci';
import { ProblemError, QueryError } from './errors';
import type { Rpc } from './rpc';

export const WASM_QUERY = '/cosmwasm.wasm.v1.Query';

/** Parses JSON that a contract wrote. Any contract can be behind an address, so none is trusted. */
export function parseContractJson<Value>(
  bytes: Uint8Array,
  schema: v.GenericSchema<unknown, Value>,
): Value {
  const text = fromUtf8(bytes);
  try {
    return v.parse(schema, JSON.parse(text));
  } catch {
    throw new ProblemError({
      cause: 'The contract answered in a form that this page does not know.',
      nextStep: 'Check that the network has the right address for it.',
      raw: text.slice(0, 2_000),
    });
  }
}

export async function queryContract<Answer>(
  rpc: Rpc,
  address: string,
  query: object,
  schema: v.GenericSchema<unknown, Answer>,
): Promise<Answer> {
  const request = QuerySmartContractStateRequest.encode({ address, queryData: toJsonBytes(query) });
  const path = `${WASM_QUERY}/SmartContractState`;
  const { data } = await abciQuery(rpc, path, request, QuerySmartContractStateResponse);
  return parseContractJson(data, schema);
}

/** Nothing when no contract has this address. */
export async function contractInfo(rpc: Rpc, address: string): Promise<ContractInfo | undefined> {
  const request = QueryContractInfoRequest.encode({ address });
  try {
    const path = `${WASM_QUERY}/ContractInfo`;
    return (await abciQuery(rpc, path, request, QueryContractInfoResponse)).contractInfo;
  } catch (error) {
    if (error instanceof QueryError && /no such contract|not found/.test(error.message)) return;
    throw error;
  }
}
