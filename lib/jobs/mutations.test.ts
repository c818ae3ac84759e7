import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readJson } from '@/lib/json/read';
import { expectResultOrRefusal, mutatedJson, mutatedText } from '@/lib/testing/mutations';
import { evaluate } from './engine/evaluate';
import { JobMistake } from './engine/mistake';
import { calculate } from './engine/number';
import { readProgram, writeProgram } from './engine/program';
import { pathOf, select, selectorOf } from './engine/selector';
import { readFormula, writeFormula } from './formula';
import { programs } from './testing/programs';

const options = { refusal: JobMistake, runs: 1_000 };
const ANSWER = { amount: [{ denom: 'uorr', amount: '5' }], 'a b': { c: null } };
const BALANCE = { amount: { denom: 'uorr', amount: '5' } };
const clock = { time: 1_800_000_000n, height: 50n };

test('a damaged selector is refused, or picks a part that the answer has', () => {
  const { value: answer } = readJson(JSON.stringify(ANSWER));
  return expectResultOrRefusal(
    mutatedText(['$', '$.amount[0].denom', "$['a b']['c']"], ['.length', "['", "']", '[0]']),
    (selector) => {
      expect(pathOf(selectorOf(pathOf(selector)))).toEqual(pathOf(selector));
      select(answer, selector);
      expect(['amount', 'a b', undefined]).toContain(pathOf(selector)[0]);
    },
    options,
  );
});

test('a damaged formula is refused, or is worked out as it is shown', () =>
  expectResultOrRefusal(
    mutatedText(['debt * 1.2', 'ceil(size / 3) % 2', 'sqrt(-(4 - time)) + 1,5'], ['abs(', '×']),
    (typed) => {
      const formula = readFormula(typed);
      const worth = (operand) => calculate('decimal', operand, { ...clock, value: () => '6' });
      const value = worth(formula);
      const shown = writeFormula(formula);
      // Spaces are added when it is written, and a name that no formula can spell is quoted.
      if (shown.length <= 400 && !shown.includes('‘'))
        expect(worth(readFormula(shown))).toBe(value);
    },
    options,
  ));

test('a damaged job, or a damaged answer to its query, gives a verdict or a mistake', () => {
  const [{ program }] = fc.sample(programs('holder'), { seed: 1, numRuns: 1 });
  const { vars, executions } = writeProgram(program);
  const given = { given: '3', flag: 'true', word: 'orr', blob: '{"a":1}' };
  const field = (name: string, text: string) =>
    fc.record({ [name]: mutatedJson([JSON.parse(text)]) });

  return expectResultOrRefusal(
    fc.oneof(
      field('vars', vars),
      field('condition', executions[0].condition),
      field('msgs', executions[0].msgs),
      field('answer', JSON.stringify(BALANCE)),
    ),
    async (damaged) => {
      const whole = { vars, ...executions[0], answer: JSON.stringify(BALANCE), ...damaged };
      const always = { ...whole, condition: '{"and":[]}' };
      const read = readProgram({ vars: whole.vars, executions: [whole, always] });
      if (!read) return 'The job is not understood.';
      const { verdict } = await evaluate(read, {
        clock: Promise.resolve(clock),
        ask: async (query) => (/all_balances/.test(query) ? JSON.stringify(ANSWER) : whole.answer),
        external: async ({ name }) => (Object.hasOwn(given, name) ? given[name] : ''),
      });
      if (verdict.mistake === undefined)
        expect(JSON.parse(verdict.value.due.messages)).toBeInstanceOf(Array);
      return verdict.mistake;
    },
    { runs: 250 },
  );
});
