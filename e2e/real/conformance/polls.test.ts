import { describe, expect, test } from 'vitest';
import { amino, direct } from './actors';
import { execute, released, usd } from './messages';
import { allState, smart } from './queries';
import { conformingTwins } from './start';

const twins = await conformingTwins();
const polls = await twins.instantiate(amino, await twins.upload(amino, released('polls')));

const create = (poll_id: string, options = ['tea', '<b>&é']) => ({
  create_poll: { poll_id, question: 'Which? <>& 日本 🎉', options },
});
const vote = (poll_id: string, option: string) => ({ vote: { poll_id, vote: option } });

describe.each(Object.entries({ direct, amino }))('signed in %s mode', (mode, from) => {
  const id = (name: string) => `${mode}-${name}`;

  test.each([
    ['creates a poll', 'ok', [create(id('a'))]],
    [
      'votes, then changes the vote',
      'ok',
      [create(id('b')), vote(id('b'), 'tea'), vote(id('b'), '<b>&é')],
    ],
    ['takes an id twice', 'failed wasm/5', [create(id('c')), create(id('c'))]],
    ['offers one option twice', 'failed wasm/5', [create(id('d'), ['tea', 'tea'])]],
    ['votes for no option', 'failed wasm/5', [create(id('e')), vote(id('e'), 'gin')]],
    ['votes in no poll', 'failed wasm/5', [vote('none', 'tea')]],
    ['sends an unknown message', 'failed wasm/5', [{ close_poll: {} }]],
  ])('%s: %s', async (_, status, calls) => {
    const messages = calls.map((call) => execute(from, polls, call));
    expect(await twins.submit(from, messages)).toMatchObject({ status });
  });
});

test('refuses coins', async () => {
  const outcome = await twins.submit(direct, [execute(direct, polls, create('paid'), usd(1n))]);
  expect(outcome.status).toBe('failed wasm/5');
});

test('ends with the same polls, ballots and raw state', async () => {
  await twins.submit(
    direct,
    [create('last'), vote('last', 'tea')].map((call) => execute(direct, polls, call)),
  );
  for (const query of [
    { all_polls: {} },
    { list_polls: { limit: 2 } },
    { poll: { poll_id: 'last' } },
    { vote: { poll_id: 'last', address: direct.address } },
  ]) {
    expect((await twins.agree(smart(polls, query))).answer).toContain('tea');
  }
  const { answer } = await twins.agree(allState({ address: polls }));
  expect(answer.models.length).toBeGreaterThan(2);
});
