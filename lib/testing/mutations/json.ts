import fc from 'fast-check';
import { damage, depth, mutatedText, ODD_NUMBERS, place, PROTOTYPE_KEYS } from './text';

const OTHER_TYPES = ['null', 'true', '""', '"text"', '7', '[]', '[null]', '{}', '{"length":1e9}'];

const replacement = fc.oneof(
  fc.constantFrom(...OTHER_TYPES),
  fc.constantFrom(...ODD_NUMBERS.flatMap((digits) => [digits, `"${digits}"`])),
  fc.constantFrom(...PROTOTYPE_KEYS.flatMap((key) => [`"${key}"`, `{"${key}":1}`])),
);

const edit = fc.oneof(
  { weight: 3, arbitrary: fc.record({ replacement }) },
  { weight: 2, arbitrary: fc.record({ damage: damage() }) },
  { weight: 1, arbitrary: fc.record({ remove: fc.constant(true) }) },
  { weight: 1, arbitrary: fc.record({ rename: fc.constantFrom(...PROTOTYPE_KEYS) }) },
  { weight: 1, arbitrary: fc.record({ copyFrom: place }) },
  { weight: 1, arbitrary: fc.record({ repeat: fc.constantFrom(2, 11, 300) }) },
  { weight: 1, arbitrary: fc.record({ depth }) },
);

const partsOf = (value): unknown[] =>
  typeof value === 'object' && value !== null
    ? [value, ...Object.values(value).flatMap(partsOf)]
    : [value];

/** Written as text, which can hold what a JavaScript value cannot: a huge number, a key twice. */
function write(sample: unknown, edits): string {
  const parts = partsOf(sample);
  const editAt = new Map(edits.map(([at, each]) => [at % parts.length, each]));
  let position = 0;

  function members(value, key?: string): string[] {
    const change = editAt.get(position++) ?? {};
    const name = change.rename ?? key;
    const label = key === undefined ? '' : `${JSON.stringify(name)}:`;
    let text = JSON.stringify(value);
    if (Array.isArray(value)) text = `[${value.flatMap((item) => members(item)).join()}]`;
    else if (text.startsWith('{')) {
      text = `{${Object.entries(value)
        .flatMap(([inner, item]) => members(item, inner))
        .join()}}`;
    }

    if (change.remove) return [];
    if (change.replacement) text = change.replacement;
    if (change.damage && typeof value === 'string') text = JSON.stringify(change.damage(value));
    if ('copyFrom' in change) text = JSON.stringify(parts[change.copyFrom % parts.length]);
    if (change.depth) {
      // Under its own key where it has one, which is how a recursive format goes deeper.
      const [open, close] = label ? [`{${label}`, '}'] : ['[', ']'];
      text = open.repeat(change.depth) + text + close.repeat(change.depth);
    }
    return Array(change.repeat ?? 1).fill(label + text);
  }
  return members(sample)[0] ?? 'null';
}

/** Always JSON, but with parts dropped, repeated, nested, renamed or of another type. */
export const reshapedJson = (samples: readonly unknown[]) =>
  fc
    .tuple(
      fc.constantFrom(...samples.map((sample) => JSON.parse(JSON.stringify(sample)))),
      fc.array(fc.tuple(place, edit), { minLength: 1, maxLength: 3 }),
    )
    .map(([sample, edits]) => write(sample, edits));

/** Damaged text seldom gets past a JSON parser, so most of these are reshaped instead. */
export const mutatedJson = (samples: readonly unknown[]) =>
  fc.oneof(
    { weight: 3, arbitrary: reshapedJson(samples) },
    { weight: 1, arbitrary: mutatedText(samples.map((sample) => JSON.stringify(sample))) },
  );
