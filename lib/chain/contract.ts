import * as v from 'valibot';
import { fromUtf8, toJsonBytes } from '@/lib/text/bytes';
import { ProblemError, QueryError } from './errors';
import type { Rpc } from './rpc';
import { askContractInfo, askSmartState, type ContractInfo } from './wasm-queries';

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

/** `queryContract`, held to one contract's generated queries. */
export type Query<Msg> = <Answer>(
  rpc: Rpc,
  address: string,
  query: Msg,
  schema: v.GenericSchema<unknown, Answer>,
) => Promise<Answer>;

export async function queryContract<Answer>(
  rpc: Rpc,
  address: string,
  query: object,
  schema: v.GenericSchema<unknown, Answer>,
): Promise<Answer> {
  return parseContractJson(await askSmartState(rpc, address, toJsonBytes(query)), schema);
}

/** For `catch`: null where the contract refused because what was asked for does not exist. */
export function nullIfAbsent(error: unknown): null {
  if (error instanceof QueryError && /not ?found|NotWrapped/i.test(error.message)) return null;
  throw error;
}

/** For `catch`: null where the contract itself refused, as opposed to a node that is down. */
export function nullIfRefused(error: unknown): null {
  if (error instanceof QueryError) return null;
  throw error;
}

/** Nothing when no contract has this address. */
export async function contractInfo(rpc: Rpc, address: string): Promise<ContractInfo | undefined> {
  try {
    return await askContractInfo(rpc, address);
  } catch (error) {
    if (error instanceof QueryError && /no such contract|not found/.test(error.message)) return;
    throw error;
  }
}
