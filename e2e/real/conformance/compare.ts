import { expect } from 'vitest';

/** A part of some text that the two chains word in their own ways, as docs/local-network.md says. */
export interface Difference {
  wasmd: RegExp;
  local: RegExp;
}

/** For a height or an amount of gas: the digits that follow `label`, wherever it occurs. */
export function figureAfter(label: string): Difference {
  const figure = new RegExp(`(?<=${label})\\d+`, 'g');
  return { wasmd: figure, local: figure };
}

/** wasmd puts the Go file and line of an error into some of its messages. */
const GO_LOCATION = / \[[^\]\s]+\.go:\d+\]/g;

function comparable(observed: unknown, rewrite: (text: string) => string): unknown {
  const each = (value: unknown) => comparable(value, rewrite);
  if (typeof observed === 'string') return rewrite(observed);
  if (observed instanceof Uint8Array) return Buffer.from(observed).toString('hex');
  if (Array.isArray(observed)) return observed.map(each);
  if (typeof observed !== 'object' || observed === null) return observed;
  return Object.fromEntries(Object.entries(observed).map(([key, value]) => [key, each(value)]));
}

function masked(observed: unknown, side: keyof Difference, differences: readonly Difference[]) {
  const unseen = new Set(differences.map((difference) => difference[side]));
  const mask = (text: string, difference: Difference) =>
    text.replace(difference[side], () => {
      unseen.delete(difference[side]);
      return '…';
    });
  const result = comparable(observed, (text) =>
    differences.reduce(mask, side === 'wasmd' ? text.replace(GO_LOCATION, '') : text),
  );
  return { result, unseen: [...unseen] };
}

/** Everything must be equal but the given differences, and each of those must still be there. */
export function expectAlike(
  observed: Record<keyof Difference, unknown>,
  differences: readonly Difference[] = [],
): void {
  const wasmd = masked(observed.wasmd, 'wasmd', differences);
  const local = masked(observed.local, 'local', differences);
  expect(local.result, 'the local network differs from wasmd').toStrictEqual(wasmd.result);
  expect([...wasmd.unseen, ...local.unseen], 'a known difference is gone').toEqual([]);
}
