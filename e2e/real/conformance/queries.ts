import * as auth from 'cosmjs-types/cosmos/auth/v1beta1/query';
import * as bank from 'cosmjs-types/cosmos/bank/v1beta1/query';
import { SimulateRequest, SimulateResponse } from 'cosmjs-types/cosmos/tx/v1beta1/service';
import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/query';
import { toText } from '@/localnet/sdk/bytes';
import { json } from './messages';
import type { Subject } from './subject';

interface RequestType<Request> {
  fromPartial: (fields: Partial<NoInfer<Request>>) => Request;
  encode: (request: Request) => { finish(): Uint8Array };
}

/** Gives a query its fields, and then a chain to ask. A query that fails has no answer. */
function query<Request, Answer>(
  path: string,
  requestType: RequestType<Request>,
  responseType: { decode: (bytes: Uint8Array) => Answer },
) {
  return (fields: Partial<Request>) => async (subject: Subject) => {
    const request = requestType.encode(requestType.fromPartial(fields)).finish();
    const { status, log, bytes } = await subject.abciQuery(path, request);
    return { status, log, answer: status === 'ok' ? responseType.decode(bytes) : undefined };
  };
}

const AUTH = '/cosmos.auth.v1beta1.Query';
const BANK = '/cosmos.bank.v1beta1.Query';
const WASM = '/cosmwasm.wasm.v1.Query';

export const account = query(
  `${AUTH}/Account`,
  auth.QueryAccountRequest,
  auth.QueryAccountResponse,
);
export const balance = query(
  `${BANK}/Balance`,
  bank.QueryBalanceRequest,
  bank.QueryBalanceResponse,
);
export const allBalances = query(
  `${BANK}/AllBalances`,
  bank.QueryAllBalancesRequest,
  bank.QueryAllBalancesResponse,
);
export const simulate = query(
  '/cosmos.tx.v1beta1.Service/Simulate',
  SimulateRequest,
  SimulateResponse,
);
export const codes = query(`${WASM}/Codes`, wasm.QueryCodesRequest, wasm.QueryCodesResponse);
export const codeInfo = query(
  `${WASM}/CodeInfo`,
  wasm.QueryCodeInfoRequest,
  wasm.QueryCodeInfoResponse,
);
export const contractInfo = query(
  `${WASM}/ContractInfo`,
  wasm.QueryContractInfoRequest,
  wasm.QueryContractInfoResponse,
);
export const contractHistory = query(
  `${WASM}/ContractHistory`,
  wasm.QueryContractHistoryRequest,
  wasm.QueryContractHistoryResponse,
);
export const contractsByCode = query(
  `${WASM}/ContractsByCode`,
  wasm.QueryContractsByCodeRequest,
  wasm.QueryContractsByCodeResponse,
);
export const contractsByCreator = query(
  `${WASM}/ContractsByCreator`,
  wasm.QueryContractsByCreatorRequest,
  wasm.QueryContractsByCreatorResponse,
);
export const allState = query(
  `${WASM}/AllContractState`,
  wasm.QueryAllContractStateRequest,
  wasm.QueryAllContractStateResponse,
);
export const rawState = query(
  `${WASM}/RawContractState`,
  wasm.QueryRawContractStateRequest,
  wasm.QueryRawContractStateResponse,
);

const smartState = query(`${WASM}/SmartContractState`, wasm.QuerySmartContractStateRequest, {
  decode: (bytes) => toText(wasm.QuerySmartContractStateResponse.decode(bytes).data),
});

/** The answer stays text, so it is compared byte for byte. */
export const smart = (address: string, message: object) =>
  smartState({ address, queryData: json(message) });
