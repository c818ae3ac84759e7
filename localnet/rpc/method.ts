import * as v from 'valibot';
import type { Chain } from '../chain/chain';
import { firstIssue, wholeNumber, type FieldsOf } from '../sdk/wire-fields';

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
export function defineMethod<Shape extends v.ObjectEntries>(
  shape: Shape,
  answer: (chain: Chain, params: FieldsOf<Shape>) => unknown,
): Method {
  const schema = v.object(shape);
  return (chain, params) => {
    const named = Object.keys(shape).map((name, position): [string, unknown] => [
      name,
      (Array.isArray(params) ? params[position] : params[name]) ?? undefined,
    ]);
    const parsed = v.safeParse(schema, Object.fromEntries(named));
    if (parsed.success) return answer(chain, parsed.output);
    const problem = firstIssue(parsed.issues);
    throw new RpcError('params', `error converting json params to arguments: ${problem}`);
  };
}

export const integer = v.pipe(
  wholeNumber(/^-?\d{1,15}$/),
  v.transform((value) => Number(value)),
);
