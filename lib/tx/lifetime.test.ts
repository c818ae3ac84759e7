import { expect, test } from 'vitest';
import { lifetimeFrom } from './lifetime';

test.each([
  [[6, 6, 6], 30n],
  [[1, 1, 86_400], 180n],
  [[0.5, 0.5, 0.5], 360n],
  [[0.001, 0.001], 600n],
  [[], 180n],
])('with blocks %j seconds apart, a transaction lives %i blocks', (gaps, blocks) => {
  let time = 0n;
  const headers = [0, ...gaps].map((gap) => ({ time: (time += BigInt(gap * 1e9)) }));
  expect(lifetimeFrom(headers)).toBe(blocks);
});
