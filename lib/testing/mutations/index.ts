import fc from 'fast-check';
import { expect } from 'vitest';

export { mutatedJson, reshapedJson } from './json';
export { byteDamage, mutatedBytes, mutatedText } from './text';

const SCALE = Number(process.env.MUTATION_SCALE ?? 1);

/** The words of a crash that something caught and passed on as if it were a cause. */
export const CRASH =
  /call stack|Cannot (read|convert|destructure|mix|use)|is not (a function|iterable)|Invalid (\w+ length|time value)|URI malformed|\[object |(Type|Range|Reference)Error/;

interface Options {
  runs?: number;
  /** The class of the reader's own errors, if it throws them. */
  refusal?: new (...args: never[]) => Error;
}

/**
 * `read` gives the words of a refusal, or nothing once it has checked the result. Anything else
 * that it throws fails the test, and so does a run in which all is read or all is refused.
 */
export async function expectResultOrRefusal<Input>(
  inputs: fc.Arbitrary<Input>,
  read: (input: Input) => unknown,
  { runs = 500, refusal }: Options = {},
) {
  const outcomes = new Set();
  const holds = fc.asyncProperty(inputs, async (input) => {
    let cause;
    try {
      cause = await read(input);
    } catch (error) {
      if (!refusal || !(error instanceof refusal)) throw error;
      cause = error.message;
    }
    outcomes.add(cause === undefined ? 'read' : 'refused');
    if (cause === undefined) return;
    expect(cause).toMatch(/\w/);
    expect(cause).not.toMatch(CRASH);
  });
  // Shrinking would repeat the largest inputs thousands of times.
  await fc.assert(holds, { numRuns: runs * SCALE, endOnFailure: true });
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
  expect(Object.keys(Object.prototype)).toEqual([]);
}
