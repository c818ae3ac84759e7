import * as z from 'zod/mini';
import type { Chain } from '../chain/chain';
import { firstIssue } from '../sdk/wire-fields';

const FAULTS = {
  parse: { code: -32700, message: 'Parse error. Invalid JSON' },
  request: { code: -32600, message: 'Invalid Request' },
  method: { code: -32601, message: 'Method not found' },
  params: { code: -32602, message: 'Invalid params' },
  internal: { code: -32603, message: 'Internal error' },
};

export class RpcError extends Error {
  constructor(
    private readonly fault: keyof typeof FAULTS,
    detail = '',
  ) {
    super(detail);
  }

  toJSON() {
    return { ...FAULTS[this.fault], data: this.message || undefined };
  }
}

export type Params = Record<string, unknown> | unknown[];
export type Method = (chain: Chain, params: Params) => unknown;

/** Parameters come by name, or by position in the order of `shape`. Null stands for absent. */
export function defineMethod<Shape extends z.core.$ZodShape>(
  shape: Shape,
  answer: (chain: Chain, params: z.output<z.ZodMiniObject<Shape>>) => unknown,
): Method {
  const schema = z.object(shape);
  return (chain, params) => {
    const named = Object.keys(shape).map((name, position): [string, unknown] => [
      name,
      (Array.isArray(params) ? params[position] : params[name]) ?? undefined,
    ]);
    const parsed = schema.safeParse(Object.fromEntries(named));
    if (parsed.success) return answer(chain, parsed.data);
    const problem = firstIssue(parsed.error);
    throw new RpcError('params', `error converting json params to arguments: ${problem}`);
  };
}

export const integer = z.pipe(
  z.union([z.int(), z.string().check(z.regex(/^-?\d{1,15}$/))], 'expected a whole number'),
  z.transform((value) => Number(value)),
);
