import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { queryContract } from '@/lib/chain/contract';
import { testWorld } from '@/lib/testing/world';
import { NEW_VARIABLE } from './draft/draft';
import { QUERY_FORMS } from './draft/query-forms';
import { variableOf } from './draft/variables';
import { readProgram, writeProgram } from './engine/program';
import { creationMistake, evaluateNow, given } from './live';
import { ALWAYS, fixed, planWith } from './testing/drafts';
import { jobOwner } from './testing/owner';
import { programs } from './testing/programs';

const world = testWorld({ seeded: ['jobs'] });
const jobs = () => world.chain().contracts.jobs;

const verdictOf = (rpc, program, inputs = {}) => {
  const external_inputs = Object.entries(inputs).map(([name, input]) => ({ name, input }));
  const query = { query_verdict: { ...writeProgram(program), external_inputs } };
  return queryContract(rpc, jobs(), query, v.any()).catch((error) => ({ refusal: error.message }));
};

const CLOCK = {
  variables: ['time', 'block_height'].map((env) => ({
    static: { name: env, kind: 'uint', init_fn: { uint: { env } } },
  })),
  executions: [{ condition: { or: [] }, messages: [{ generic: {} }] }],
};

/** The contract's verdict, with the block that it was given in. */
async function inOneBlock(rpc, program, inputs) {
  const [before, verdict, after] = await Promise.all([
    verdictOf(rpc, CLOCK),
    verdictOf(rpc, program, inputs),
    verdictOf(rpc, CLOCK),
  ]);
  if (String(before.values) !== String(after.values)) return inOneBlock(rpc, program, inputs);
  const [time, height] = before.values.map(BigInt);
  return { verdict, clock: { time, height } };
}

it('gives the contract’s verdict, values, messages and mistakes', async () => {
  const [rpc, { address }] = [world.rpc(), await world.person(1_234n)];
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(programs(address), async ({ program, inputs }) => {
      const { verdict: theirs, clock } = await inOneBlock(rpc, program, inputs);
      const read = readProgram(writeProgram(program));
      const { verdict, scope } = await evaluateNow(
        rpc,
        jobs(),
        read,
        given(new Map(Object.entries(inputs))),
        Promise.resolve(clock),
      );
      if (verdict.mistake) {
        seen.add(verdict.mistake.split(':')[0]);
        expect(theirs.refusal).toContain(verdict.mistake);
        return;
      }
      const { terminates, due } = verdict.value;
      seen.add(terminates ? 'terminates' : `execution ${due?.execution}`);
      expect(theirs).toEqual({
        values: scope.outcomes.map(({ value }) => value),
        terminates,
        execution: due?.execution ?? null,
        msgs: due?.messages ?? null,
      });
    }),
    { numRuns: 300 },
  );
  expect([...seen].sort()).toEqual([
    'Division by zero',
    'Number out of range',
    'Selector matches nothing',
    'Wrong kind',
    'execution 0',
    'execution 1',
    'execution undefined',
    'terminates',
  ]);
});

it('has an answer for each of the builder’s queries but stargate, and says why not', async () => {
  const ask = async (query, queryFields) => {
    const variable = variableOf(
      { ...NEW_VARIABLE, kind: 'json', query, queryFields },
      'x',
      world.chain(),
    );
    return (await evaluateNow(world.rpc(), jobs(), { variables: [variable], executions: [] })).scope
      .outcomes[0];
  };
  const validator = JSON.parse((await ask('staking.all_validators', {})).value).validators[0]
    .address;
  const fields = {
    ...{
      address: jobs(),
      delegator: jobs(),
      contract_addr: jobs().toUpperCase(),
      validator,
      denom: 'orr',
    },
    ...{
      msg: '{"query_state":{}}',
      key: 'state',
      port_id: 'transfer',
      channel_id: 'channel-0',
      path: '/a',
      data: '',
    },
  };
  const answers = {};
  for (const query of Object.keys(QUERY_FORMS)) {
    const { value, mistake } = await ask(
      query,
      query === 'staking.validator' ? { address: validator } : fields,
    );
    answers[query] = value ?? mistake;
  }
  expect(answers).toEqual({
    'bank.balance': '{"amount":{"amount":"600000","denom":"uorr"}}',
    'bank.all_balances': '{"amount":[{"amount":"600000","denom":"uorr"}]}',
    'bank.supply': expect.stringContaining('"denom":"uorr"'),
    'wasm.smart': '{"state":{"current_job_id":"2","q":"2"}}',
    'wasm.raw': '{"current_job_id":"2","q":"2"}',
    'wasm.contract_info': expect.stringContaining('"code_id":'),
    'staking.bonded_denom': '{"denom":"uorr"}',
    'staking.all_delegations': '{"delegations":[]}',
    'staking.delegation': '{}',
    'staking.all_validators': expect.stringContaining(validator),
    'staking.validator': expect.stringContaining(validator),
    'ibc.channel': expect.stringContaining('"ics20-1"'),
    'ibc.list_channels': expect.stringContaining('"channel-0"'),
    stargate: 'Query not supported: this chain does not answer the query of this variable',
  });
});

describe('bad input', () => {
  const built = (changes) => planWith(world.rpc(), jobs(), changes);
  const nested = (levels) =>
    levels === 1 ? ALWAYS : { ...ALWAYS, type: 'and', parts: [nested(levels - 1)] };

  it.each([
    [
      { variables: [fixed('a', 'b'), fixed('b', '1')] },
      'Later variable: b',
      /one that comes after it/,
    ],
    [{ action: { amount: '$nothing' } }, 'Unknown variable: nothing', /does not have/],
    [
      { variables: [fixed('a', '1.5')] },
      'Wrong kind: 1.5 is not a whole number',
      /not of the kind/,
    ],
    [{ condition: { ...ALWAYS, left: '1 / 0' } }, 'Division by zero', /divides by zero/],
    [{ condition: nested(9) }, 'Nested too deep: at most 8 levels', /nested too deep/],
    [
      { action: { type: 'call', json: '{"a":"to $warp.variable.b"}' } },
      'Reference inside text',
      /inside other text/,
    ],
  ])(
    'is named by the contract, as it is typed and in the review (%#)',
    async (changes, words, cause) => {
      const [plan, owner] = [built(changes), await jobOwner(world)];
      expect(await creationMistake(world.rpc(), jobs(), plan.program)).toMatch(
        new RegExp(`^${words}`),
      );
      expect((await owner.review(await owner.creation(plan))).problem.cause).toMatch(cause);
    },
  );

  it('includes too small a reward', async () => {
    const owner = await jobOwner(world);
    const { problem } = await owner.review(
      await owner.creation({ ...built({}), reward: world.coins(49_999n) }),
    );
    expect(problem.cause).toBe('The reward is below the contract’s minimum.');
  });
});
