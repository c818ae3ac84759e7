import * as v from 'valibot';
import { firstIssue, type Schema } from '../../sdk/wire-fields';

function onlyField(value: unknown): [string, unknown] | undefined {
  const fields = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return fields.length === 1 ? fields[0] : undefined;
}

/**
 * Contracts write messages and queries as nested Rust enums. This names the variant, such as
 * `bank.send`, and gives its fields. `any`, `stargate` and `grpc` have one level only.
 */
export function variantOf(request: unknown): { name: string; fields: unknown } {
  const [module = '', content] = onlyField(request) ?? [];
  const [action, fields] = onlyField(content) ?? [];
  return action && !['any', 'stargate', 'grpc'].includes(module)
    ? { name: `${module}.${action}`, fields }
    : { name: module, fields: content };
}

/** Throws a `SyntaxError` unless the fields have the given shape. */
export function parseFields<Fields>(schema: Schema<Fields>, fields: unknown): Fields {
  const parsed = v.safeParse(schema, fields);
  if (!parsed.success) throw new SyntaxError(firstIssue(parsed.issues));
  return parsed.output;
}
