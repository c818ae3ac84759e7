import * as v from 'valibot';
import type { Chain } from '../chain/chain';
import type { HttpRequest, Reply } from '../http/exchange';
import { messageOf } from '../sdk/errors';
import { firstIssue, jsonObject, objectOf } from '../sdk/wire-fields';
import { abciMethods } from './abci';
import { blockMethods } from './blocks';
import { broadcastMethods } from './broadcast';
import { RpcError, type Method, type Params } from './method';
import { statusMethods } from './status';
import { txMethods } from './transactions';

/** CometBFT's default. */
const MAX_BATCH = 10;

const READS = { ...statusMethods, ...abciMethods, ...blockMethods, ...txMethods };
const READ_METHODS = new Map(Object.entries(READS));
const METHODS = new Map(Object.entries({ ...READS, ...broadcastMethods }));

const callSchema = objectOf({
  id: v.nullish(v.union([v.string(), v.number()], 'expected text or a number')),
  method: v.string(),
  params: v.nullish(v.union([v.array(v.unknown()), jsonObject], 'expected a list or an object')),
});

/** Undefined where the request could not be read as far as its id. */
type Id = string | number | undefined;

const failure = (id: Id, error: RpcError) => ({ jsonrpc: '2.0', id, error });

function call(chain: Chain, id: Id, method: Method | undefined, params: Params) {
  if (!method) return failure(id, new RpcError('method'));
  try {
    return { jsonrpc: '2.0', id, result: method(chain, params) };
  } catch (error) {
    const fault = error instanceof RpcError ? error : new RpcError('internal', messageOf(error));
    return failure(id, fault);
  }
}

export const RPC_BODY_TOO_LARGE: Reply = {
  status: 400,
  json: failure(
    undefined,
    new RpcError('request', 'error reading request body: http: request body too large'),
  ),
};

export function answerJsonRpc(chain: Chain, body: string): Reply {
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch (error) {
    const detail = `error unmarshaling request: ${messageOf(error)}`;
    return { status: 500, json: failure(undefined, new RpcError('parse', detail)) };
  }

  const requests: unknown[] = Array.isArray(json) ? json : [json];
  if (requests.length > MAX_BATCH) {
    const detail = `batch request exceeds maximum (${MAX_BATCH}) allowed number of requests`;
    return { status: 200, json: failure(undefined, new RpcError('request', detail)) };
  }

  const replies = requests.flatMap((request) => {
    const parsed = v.safeParse(callSchema, request);
    if (!parsed.success)
      return [failure(undefined, new RpcError('request', firstIssue(parsed.issues)))];
    const { id, method, params } = parsed.output;
    // CometBFT ignores a call with no id.
    if (id === undefined || id === null) return [];
    return [call(chain, id, METHODS.get(method), params ?? {})];
  });
  // It also answers a batch of one with the bare reply.
  return { status: 200, json: replies.length > 1 ? replies : replies[0] };
}

/** In an address, text is quoted and bytes are hexadecimal after `0x`. */
function uriParam(name: string, value: string): string {
  if (!value.startsWith('0x')) return value.replace(/^"(.*)"$/s, '$1');
  return name === 'hash' ? Buffer.from(value.slice(2), 'hex').toString('base64') : value.slice(2);
}

/** `GET /status`, `GET /block?height=5` and so on. Broadcasts are left out: a GET only reads. */
export function answerUriRpc(chain: Chain, request: HttpRequest): Reply | undefined {
  const method = READ_METHODS.get(request.path.slice(1));
  if (!method || request.method !== 'GET') return undefined;
  const params = [...request.search].map(([name, value]): [string, string] => [
    name,
    uriParam(name, value),
  ]);
  const json = call(chain, -1, method, Object.fromEntries(params));
  return { status: 'error' in json ? 500 : 200, json };
}
