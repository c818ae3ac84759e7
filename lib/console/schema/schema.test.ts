import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { ARTIFACTS } from '@/lib/chain/artifacts';
import { readJson } from '@/lib/json/read';
import { writeJson } from '@/lib/json/value';
import { blank, blankOption, chosen, tidyInteger, Typed, withField } from './draft';
import { finish, mistakeIn } from './mistakes';
import { readSchema } from './read-schema';

const ORIGINALS = '../shared/schemas';

const read = (content, name = 'schema.json') => readSchema(new Blob([content]), name);
const readPath = (path) => read(readFileSync(path), basename(path));
const execute = (root, definitions = {}) =>
  JSON.stringify({ title: 'ExecuteMsg', ...root, definitions });
const ref = (name) => ({ $ref: `#/definitions/${name}` });
const struct = (properties) => ({ type: 'object', required: Object.keys(properties), properties });
const ours = async (name) => (await readPath(`public/schemas/${name}.json`)).schema;
const mistakeOf = (shape, text) => mistakeIn(shape, readJson(text).value);

/** Every message can be chosen, and the form then shows that one. */
function expectUsable(schema) {
  expect(Object.keys(schema).length).toBeGreaterThan(0);
  for (const shape of Object.values(schema)) {
    expect(['choice', 'object']).toContain(shape.kind);
    for (const option of shape.options ?? []) {
      expect(chosen(shape.options, blankOption(option))?.label).toBe(option.label);
    }
  }
}

test.each(Object.keys(ARTIFACTS))('our %s contract has forms', async (name) => {
  expectUsable(await ours(name));
});

test('the originals’ schemas give forms, in both layouts', async (context) => {
  const isAbsent = !existsSync(ORIGINALS) && !process.env.ORRERY_REQUIRE_SCHEMAS;
  context.skip(isAbsent, `${ORIGINALS} is absent`);
  const files = readdirSync(ORIGINALS, { recursive: true }).filter((file) =>
    file.endsWith('.json'),
  );
  expect(files.length).toBeGreaterThan(20);
  for (const file of files) {
    const { schema, mistake } = await readPath(`${ORIGINALS}/${file}`);
    if (/^[^/.]+(\.\d+)*\.json$|_msg\.json$/.test(file)) expectUsable(schema);
    else expect(mistake).toMatch(/describes no/);
  }
});

test('a file of one message is known by its title, or else by its name', async () => {
  const entries = async (title, name) =>
    Object.keys((await read(JSON.stringify({ title, type: 'object' }), name)).schema);
  expect(await entries('HandleMsg', 'a.json')).toEqual(['execute']);
  expect(await entries('Cw20QueryMsg_for_Empty', 'execute.json')).toEqual(['query']);
  expect(await entries('Empty', 'migrate_msg.json')).toEqual(['migrate']);
});

test('a file reads the same however Windows saved it', async () => {
  const text = `\uFEFF${readFileSync('public/schemas/glue.json', 'utf8').replaceAll('\n', '\r\n')}`;
  for (const encoding of ['utf8', 'utf16le']) {
    const { schema } = await read(Buffer.from(text, encoding));
    expect(schema.execute.options.map(({ label }) => label)).toEqual(['counter', 'jar', 'notes']);
  }
});

const doubling = (wrap) =>
  Object.fromEntries(
    Array.from({ length: 13 }, (_, n) => [n, n < 12 ? wrap(ref(n + 1)) : { type: 'string' }]),
  );

test.each([
  ['{"title": "ExecuteMsg",\n}', /line 2, column 1/],
  ['{"query": {"balance": {}}}', /not a contract’s schema/],
  [Buffer.from([0xe9, 0xe9, 0xe9]), /not text/],
  [' '.repeat(2_000_001), /over 2 MB/],
  ['['.repeat(100), /more than 64 deep/],
  [execute(struct({ a: ref('constructor') })), /does not define/],
  [execute({ $ref: 'other.json#/definitions/A' }), /does not define/],
  [execute(ref('A'), { A: ref('B'), B: { anyOf: [ref('A')] } }), /in a circle/],
  [execute({ type: 'Object' }), /no type "Object"/],
  [execute(ref('A'), { A: struct({ next: ref('A') }) }), /must contain itself/],
  [
    execute(
      ref(0),
      doubling((next) => struct({ a: next, b: next })),
    ),
    /over 500 fields/,
  ],
  [
    execute(
      ref(0),
      doubling((next) => ({ anyOf: [next, next] })),
    ),
    /over 500 alternatives/,
  ],
])('a file that cannot be used says why (%#)', async (content, mistake) => {
  expect((await read(content)).mistake).toMatch(mistake);
});

test('a type may contain itself where the person decides to go deeper', async () => {
  const node = struct({
    children: { type: 'array', items: ref('Node') },
    next: { anyOf: [ref('Node'), { type: 'null' }] },
  });
  const shape = (await read(execute(ref('Node'), { Node: node }))).schema.execute;
  expect(writeJson(blank(shape))).toBe('{"children":[],"next":null}');
  expect(mistakeOf(shape, '{"children":[{"children":[{"children":7}]}]}')).toBe(
    'children › Item 1 › children › Item 1 › children: The schema has another type here.',
  );
});

test.each([
  ['{"counter":{"set":{"value":18446744073709551615}}}', undefined],
  ['{"counter":{"set":{"value":18446744073709551616}}}', /value: The most is 18446744073709551615/],
  ['{"counter":{"set":{"value":-1}}}', /The least is 0/],
  ['{"counter":{"set":{"value":"1"}}}', /another type/],
  ['{"counter":{"set":{"value":1,"hidden":2}}}', /has no “hidden”/],
  ['{"counter":{"set":{}}}', /^counter › set › value: Fill this in/],
  ['{"counter":null}', /^counter: Choose one/],
  ['{"jar":{"withdraw":{"coin":{"denom":"u","amount":"1,000"}}}}', /digits only/],
])('the form checks %s', async (text, mistake) => {
  const found = mistakeOf((await ours('glue')).execute, text);
  expect(found).toEqual(mistake && expect.stringMatching(mistake));
});

test('several modules are refused in a call, and taken at instantiation', async () => {
  const schema = await ours('glue');
  const text = '{"counter": {"start": 1}, "jar": {}}';
  expect(finish(text, schema.execute).mistake).toMatch(/one module .* counter and jar/);
  expect(finish(text, schema.instantiate).json).toBe('{"counter":{"start":1},"jar":{}}');
  expect(mistakeOf(schema.instantiate, text)).toBeUndefined();
});

test('what is typed into one field cannot add another', async () => {
  const fields = { any: true, count: { type: 'integer', format: 'uint8' } };
  const shape = (await read(execute({ type: 'object', properties: fields }))).schema.execute;
  for (const slot of shape.fields) {
    expect(mistakeIn(shape, withField({}, slot, new Typed('1,"x":2')))).toMatch(/JSON|digits/);
    expect(withField(withField({}, slot, new Typed('1')), slot, null)).toEqual({});
  }
});

test('a pasted number loses its spaces and never a mark', () => {
  expect([' ０07\u200b ', '1 000_000', '1,5'].map(tidyInteger)).toEqual(['7', '1000000', '1,5']);
});
