import * as v from 'valibot';
import { fromBase64, toHex } from '@/lib/text/bytes';
import { BehindError, EndpointError, QueryError } from './errors';
import { encodeFields, Fields } from './protobuf';
import type { Rpc } from './rpc';
import { wireInteger, wireText } from './wire';

const answerSchema = v.object({
  response: v.object({
    code: v.optional(v.number(), 0),
    log: wireText,
    value: wireText,
    height: v.optional(wireInteger, '0'),
  }),
});

/** The SDK reports these as it does a refusal, though they are about the node and not the query. */
const NODE_TROUBLE = /^failed to load state at height|^\S+ is not ready; please wait/;

interface Decoder<Response> {
  decode: (bytes: Uint8Array) => Response;
}

/** Runs a gRPC query through the node, and says at which height the answer held. */
export function abciQuery<Response>(
  rpc: Rpc,
  path: string,
  request: { finish: () => Uint8Array },
  decoder: Decoder<Response>,
): Promise<Response & { atHeight: bigint }> {
  const params = { path, data: toHex(request.finish()), prove: false };
  return rpc.ask(async (endpoint) => {
    const { response } = await endpoint.call('abci_query', params, answerSchema);
    if (response.height > 0n && rpc.isStale(response.height)) {
      throw new BehindError(`it is behind, at block ${response.height}`);
    }
    if (response.code !== 0 && NODE_TROUBLE.test(response.log))
      throw new EndpointError(response.log);
    if (response.code !== 0) throw new QueryError(response.log);
    try {
      return { ...decoder.decode(fromBase64(response.value)), atHeight: response.height };
    } catch {
      throw new EndpointError(`its answer to ${path} could not be decoded`);
    }
  });
}

/** As `abciQuery`, with the request and the answer taken by field number. */
export async function askFields<Answer>(
  rpc: Rpc,
  path: string,
  request: Parameters<typeof encodeFields>[0],
  read: (fields: Fields) => Answer,
): Promise<Answer> {
  const decode = (bytes: Uint8Array) => ({ answer: read(new Fields(bytes)) });
  return (await abciQuery(rpc, path, encodeFields(request), { decode })).answer;
}
