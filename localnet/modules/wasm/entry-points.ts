import * as z from 'zod/mini';
import type { ErrorKind } from '../../sdk/errors';
import { base64Bytes, u64 } from '../../sdk/wire-fields';
import { WASM } from './errors';

const attributes = z._default(z.array(z.object({ key: z.string(), value: z.string() })), []);

const subMessageSchema = z.object({
  id: u64,
  msg: z.record(z.string(), z.unknown()),
  gas_limit: z.nullish(u64),
  reply_on: z.enum(['always', 'success', 'error', 'never']),
  /** Base64, handed back as it is. CosmWasm 1 has none. */
  payload: z.nullish(z.string()),
});

const responseSchema = z.object({
  messages: z._default(z.array(subMessageSchema), []),
  attributes,
  events: z._default(z.array(z.object({ type: z.string(), attributes })), []),
  data: z.nullish(base64Bytes),
});

export type SubMessage = z.infer<typeof subMessageSchema>;
export type ContractResponse = z.infer<typeof responseSchema>;

export interface EntryPoint<Value> {
  name: string;
  /** The kind of refusal that an error returned by the contract becomes. */
  failure: ErrorKind;
  outcome: z.ZodMiniType<{ ok?: Value; error?: string }>;
}

function entryPoint<Value>(
  name: string,
  failure: ErrorKind,
  ok: z.ZodMiniType<Value>,
): EntryPoint<Value> {
  return {
    name,
    failure,
    outcome: z.object({ ok: z.optional(ok), error: z.optional(z.string()) }),
  };
}

export const INSTANTIATE = entryPoint('instantiate', WASM.instantiateFailed, responseSchema);
export const EXECUTE = entryPoint('execute', WASM.executeFailed, responseSchema);
export const MIGRATE = entryPoint('migrate', WASM.migrationFailed, responseSchema);
export const REPLY = entryPoint('reply', WASM.executeFailed, responseSchema);
export const QUERY = entryPoint('query', WASM.queryFailed, base64Bytes);
