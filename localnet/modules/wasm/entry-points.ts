import * as v from 'valibot';
import type { ErrorKind } from '../../sdk/errors';
import { base64Bytes, jsonObject, objectOf, u64, type Schema } from '../../sdk/wire-fields';
import { WASM } from './errors';

const attributes = v.optional(v.array(objectOf({ key: v.string(), value: v.string() })), []);

const subMessageSchema = objectOf({
  id: u64,
  msg: jsonObject,
  gas_limit: v.nullish(u64),
  reply_on: v.picklist(['always', 'success', 'error', 'never']),
  /** Base64, handed back as it is. CosmWasm 1 has none. */
  payload: v.nullish(v.string()),
});

const responseSchema = objectOf({
  messages: v.optional(v.array(subMessageSchema), []),
  attributes,
  events: v.optional(v.array(objectOf({ type: v.string(), attributes })), []),
  data: v.nullish(base64Bytes),
});

export type SubMessage = v.InferOutput<typeof subMessageSchema>;
export type ContractResponse = v.InferOutput<typeof responseSchema>;

export interface EntryPoint<Value> {
  name: string;
  /** The kind of refusal that an error returned by the contract becomes. */
  failure: ErrorKind;
  outcome: Schema<{ ok?: Value; error?: string }>;
}

function entryPoint<Value>(name: string, failure: ErrorKind, ok: Schema<Value>): EntryPoint<Value> {
  return {
    name,
    failure,
    outcome: objectOf({ ok: v.optional(ok), error: v.optional(v.string()) }),
  };
}

export const INSTANTIATE = entryPoint('instantiate', WASM.instantiateFailed, responseSchema);
export const EXECUTE = entryPoint('execute', WASM.executeFailed, responseSchema);
export const MIGRATE = entryPoint('migrate', WASM.migrationFailed, responseSchema);
export const REPLY = entryPoint('reply', WASM.executeFailed, responseSchema);
export const QUERY = entryPoint('query', WASM.queryFailed, base64Bytes);
