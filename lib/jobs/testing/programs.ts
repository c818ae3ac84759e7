import fc from 'fast-check';
import { toBase64, toJsonBytes } from '@/lib/text/bytes';
import { ARITHMETIC, COMPARISONS, FUNCTIONS, REFERENCE, TEXT_COMPARISONS } from '../engine/syntax';

const pick = (...values) => fc.constantFrom(...values);
const ref = (name) => REFERENCE + name;
const mostly = (usual, rare) =>
  fc.oneof({ arbitrary: usual, weight: 12 }, { arbitrary: rare, weight: 1 });
const digits = (most) => fc.bigInt({ min: 1n, max: most }).map(String);

const small = fc.oneof(digits(9n), digits(10n ** 7n), pick('007'));
const LITERALS = {
  uint: mostly(small, fc.oneof(digits(2n ** 256n - 1n), pick(String(2n ** 256n - 1n)))),
  int: mostly(
    fc.oneof(
      small,
      small.map((text) => `-${text}`),
    ),
    pick(String(-(2n ** 127n)), String(2n ** 127n - 1n)),
  ),
  decimal: mostly(
    fc
      .tuple(small, pick('', '.5', '.250', '.000000000000000001', '.1234567890123456789'))
      .map((parts) => parts.join('')),
    digits(10n ** 58n),
  ),
};

function operand(domain, names, depth = 2) {
  const leaves = [
    LITERALS[domain].map((simple) => ({ simple })),
    pick(...names).map((name) => ({ ref: ref(name) })),
  ];
  const leaf = mostly(fc.oneof(...leaves), pick({ env: 'time' }, { env: 'block_height' }));
  if (depth === 0) return leaf;
  const inner = operand(domain, names, depth - 1);
  const expr = fc.record({ left: inner, op: pick(...ARITHMETIC), right: inner });
  const fn = fc.record({
    op: mostly(pick('abs', 'floor', 'ceil', 'sqrt'), pick(...FUNCTIONS)),
    right: inner,
  });
  return fc.oneof(leaf, leaf, fc.record({ expr }), fc.record({ fn }));
}

const NUMBERS = {
  uint: ['held', 'given', 'sum', 'when'],
  int: ['sum', 'gap', 'when'],
  decimal: ['held', 'gap', 'ratio'],
};
const words = pick('', 'u', 'orr', 'uorr', '日本😀', '"\\', 'true');
const text = fc.oneof(
  words.map((simple) => ({ simple })),
  pick('word', 'denom', 'flag', 'ratio').map((name) => ({ ref: ref(name) })),
);

const test = fc.oneof(
  ...Object.entries(NUMBERS).map(([domain, names]) =>
    fc.record({
      [domain]: fc.record({
        left: operand(domain, names),
        op: pick(...COMPARISONS),
        right: operand(domain, names),
      }),
    }),
  ),
  fc.record({ string: fc.record({ left: text, op: pick(...TEXT_COMPARISONS), right: text }) }),
  fc.record({ timestamp: fc.record({ comparator: digits(4_000_000_000n), op: pick('lt', 'gt') }) }),
  fc.record({ block_height: fc.record({ comparator: digits(60n), op: pick(...COMPARISONS) }) }),
  pick({ bool: ref('flag') }),
);

function condition(depth = 2) {
  const leaf = fc.record({ expr: test });
  if (depth === 0) return leaf;
  const parts = fc.array(condition(depth - 1), { maxLength: 3 });
  return fc.oneof(
    leaf,
    fc.record({ and: parts }),
    fc.record({ or: parts }),
    fc.record({ not: condition(depth - 1) }),
  );
}

const variable = (source, name, kind, init) =>
  fc.record({
    [source]: fc.record({
      name: pick(name),
      kind: pick(kind),
      init_fn: init,
      reinitialize: pick(true),
      encode: pick(name === 'word'),
    }),
  });

const EXTERNALS = {
  given: ['uint', mostly(fc.oneof(small, pick('0')), pick('-1', '1.0', ' 1', '+1', '1e3', ''))],
  flag: ['bool', mostly(pick('true', 'false'), pick('True', '1'))],
  word: ['string', words],
  blob: [
    'json',
    mostly(
      pick(
        '{ "b": 1e400, "a": ["\\u00e9", null] }',
        '"$warp.variable.held"',
        '18446744073709551616',
      ),
      pick('1,2', '{'),
    ),
  ],
};

const all = ['held', 'denom', 'word', 'flag', 'blob', 'gap', 'ratio', 'wrapped'].map(ref);
const messages = [{ generic: { all, inner: { msg: toBase64(toJsonBytes({ all })) } } }];

/** Jobs of all nine kinds and three sources, most of which can be worked out. `holder` has coins. */
export function programs(holder) {
  const first = { bank: { all_balances: { address: holder } } };
  const again = { bank: { balance: { address: holder, denom: ref('denom') } } };
  const asking = (query, selector) => fc.record({ query: pick(query), selector });
  const variables = fc.tuple(
    variable(
      'query',
      'denom',
      'asset',
      asking(
        first,
        mostly(
          pick('$.amount[0].denom', "$['amount'][0]['denom']"),
          pick('$.amount[1].denom', '$.amount', '$.amount[0].amount'),
        ),
      ),
    ),
    variable(
      'query',
      'held',
      'amount',
      asking(
        again,
        mostly(pick('$.amount.amount'), pick('$.amount.denom', '$.constructor', '$[0]')),
      ),
    ),
    ...Object.entries(EXTERNALS).map(([name, [kind]]) =>
      variable('external', name, kind, pick({ url: 'https://example.com', selector: '$' })),
    ),
    variable('static', 'sum', 'uint', fc.record({ uint: operand('uint', ['held', 'given'], 1) })),
    variable('static', 'gap', 'int', fc.record({ int: operand('int', ['held', 'given'], 1) })),
    variable(
      'static',
      'when',
      'timestamp',
      pick({ timestamp: { env: 'time' } }, { uint: { ref: ref('given') } }),
    ),
    variable(
      'static',
      'ratio',
      'decimal',
      fc.record({ decimal: operand('decimal', ['held', 'sum'], 1) }),
    ),
    variable(
      'static',
      'wrapped',
      'json',
      pick(
        { string: { simple: JSON.stringify({ z: ref('blob'), y: [ref('flag')] }) } },
        { uint: { ref: ref('sum') } },
      ),
    ),
  );
  return fc.record({
    program: fc.record({
      variables,
      executions: fc.array(fc.record({ condition: condition(), messages: pick(messages) }), {
        minLength: 1,
        maxLength: 2,
      }),
      terminate: fc.option(condition(0), { nil: undefined, freq: 2 }),
    }),
    inputs: fc.record(
      Object.fromEntries(Object.entries(EXTERNALS).map(([name, [, input]]) => [name, input])),
    ),
  });
}

export const formulas = operand('int', ['a', 'b_2'], 3);
