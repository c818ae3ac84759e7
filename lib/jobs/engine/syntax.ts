import * as v from 'valibot';
import type { Json } from '@/lib/json/value';

export const REFERENCE = '$warp.variable.';

export const KINDS = [
  'uint',
  'int',
  'decimal',
  'amount',
  'timestamp',
  'string',
  'asset',
  'bool',
  'json',
] as const;
export const COMPARISONS = ['lt', 'lte', 'gt', 'gte', 'eq', 'neq'] as const;
export const TEXT_COMPARISONS = ['eq', 'neq', 'contains', 'starts_with', 'ends_with'] as const;
export const FUNCTIONS = ['abs', 'neg', 'floor', 'ceil', 'sqrt'] as const;
export const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;
export const CLOCKS = ['time', 'block_height'] as const;
export const ARITHMETIC = ['add', 'sub', 'mul', 'div', 'mod'] as const;

export type Kind = (typeof KINDS)[number];
export type Comparison = (typeof COMPARISONS)[number];
export type Text = { simple: string } | { ref: string };

export type Operand =
  | Text
  | { env: (typeof CLOCKS)[number] }
  | { expr: { left: Operand; op: (typeof ARITHMETIC)[number]; right: Operand } }
  | { fn: { op: (typeof FUNCTIONS)[number]; right: Operand } };

const string = v.string();
const json = v.custom<Json>((value) => value !== undefined);
const only = <Name extends string, Value extends v.GenericSchema>(name: Name, value: Value) =>
  v.strictObject(v.entriesFromList([name], value));
const pair = <Side, const Op extends string>(side: v.GenericSchema<Side>, ops: readonly Op[]) =>
  v.strictObject({ left: side, op: v.picklist(ops), right: side });

const text: v.GenericSchema<Text> = v.union([only('simple', string), only('ref', string)]);

const operand: v.GenericSchema<Operand> = v.lazy(() =>
  v.union([
    text,
    only('env', v.picklist(CLOCKS)),
    only('expr', pair(operand, ARITHMETIC)),
    only('fn', v.strictObject({ op: v.picklist(FUNCTIONS), right: operand })),
  ]),
);

const formula = v.union([
  only('uint', operand),
  only('int', operand),
  only('decimal', operand),
  only('timestamp', operand),
  only('block_height', operand),
  only('bool', string),
  only('string', text),
]);

const numbers = pair(operand, COMPARISONS);
const clock = v.strictObject({ comparator: string, op: v.picklist(COMPARISONS) });
const test = v.union([
  only('uint', numbers),
  only('int', numbers),
  only('decimal', numbers),
  only('string', pair(text, TEXT_COMPARISONS)),
  only('timestamp', clock),
  only('block_height', clock),
  only('bool', string),
]);

export type Formula = v.InferOutput<typeof formula>;
export type Test = v.InferOutput<typeof test>;
export type Condition =
  { and: Condition[] } | { or: Condition[] } | { not: Condition } | { expr: Test };

export const conditionSchema: v.GenericSchema<Condition> = v.lazy(() =>
  v.union([
    only('and', v.array(conditionSchema)),
    only('or', v.array(conditionSchema)),
    only('not', conditionSchema),
    only('expr', test),
  ]),
);

const common = {
  kind: v.picklist(KINDS),
  name: string,
  encode: v.optional(v.boolean()),
  reinitialize: v.optional(v.boolean()),
  value: v.nullish(string),
  update_fn: v.nullish(
    v.strictObject({ on_success: v.nullish(formula), on_error: v.nullish(formula) }),
  ),
};

const request = v.strictObject({
  url: string,
  selector: string,
  method: v.nullish(v.picklist(METHODS)),
  headers: v.nullish(v.record(string, string)),
  body: v.nullish(string),
});

export const variableSchema = v.union([
  only('static', v.strictObject({ ...common, init_fn: v.nullish(formula) })),
  only(
    'query',
    v.strictObject({ ...common, init_fn: v.strictObject({ selector: string, query: json }) }),
  ),
  only('external', v.strictObject({ ...common, init_fn: request })),
]);

export const messagesSchema = v.array(json);

export type Variable = v.InferOutput<typeof variableSchema>;
export type ExternalRequest = v.InferOutput<typeof request>;

export function fieldsOf(variable: Variable) {
  if ('static' in variable) return variable.static;
  return 'query' in variable ? variable.query : variable.external;
}

export const nameIn = (reference: string): string => reference.replace(REFERENCE, '');
