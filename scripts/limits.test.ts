import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

// Most limits are private to a module or are in Rust, so they are read from the source's text.

const BYTES = { kB: 1e3, MB: 1e6, KiB: 2 ** 10, MiB: 2 ** 20 };
const SECONDS = { s: 1, minute: 60, hour: 3_600, day: 86_400 };
const FIGURE = /(\d[\d,]*\d|\d)(?: (kB|MB|KiB|MiB|s|minute|hour|day)s?\b)?/g;

const sourceOf = (folder: string) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => /\.(tsx?|rs)$/.test(path) && !/test/.test(path))
    .map((path) => readFileSync(join(folder, path), 'utf8'))
    .join('\n');

const definitions = (source: string, name: string) =>
  [...source.matchAll(new RegExp(`const ${name}(?:: \\w+)? = ([^;]+);`, 'g'))].map(
    ([, text]) => text,
  );

/** A sum of products. A name in it is the folder's own, or else one of `lib`. */
function worth(expression: string, source: string): number {
  const factor = (text: string) =>
    /^\d/.test(text)
      ? Number(text.replace(/[_n]/g, ''))
      : worth(definitions(source, text)[0] ?? definitions(sourceOf('lib'), text)[0], source);
  return expression
    .split(' + ')
    .map((term) => term.split(' * ').reduce((product, text) => product * factor(text), 1))
    .reduce((sum, term) => sum + term);
}

/** In the unit that the constant's name gives. */
function figureIn([, digits, unit]: string[], name: string): number {
  const perSecond = name.endsWith('_MS') ? 1e3 : name.endsWith('_NANOS') ? 1e9 : 1;
  const scale = unit in SECONDS ? SECONDS[unit] * perSecond : (BYTES[unit] ?? 1);
  return Number(digits.replaceAll(',', '')) * scale;
}

const ROWS = readFileSync('docs/limits.md', 'utf8')
  .split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .filter(([, , , place]) => place?.startsWith('`'));

test('the table of limits has the figures of the constants that it names', () => {
  expect(ROWS.length).toBeGreaterThan(100);
  for (const [, what, limit, place] of ROWS) {
    const [folder, ...names] = [...place.matchAll(/`([^`]+)`/g)].map(([, word]) => word);
    const source = sourceOf(folder);
    const figures = [...limit.matchAll(FIGURE)];
    for (const name of names) {
      // A folder can have two constants of one name, and an object stands for all its values.
      const candidates = definitions(source, name).map((text) =>
        (text.match(/(?<=: )[\d_]+/g) ?? [text]).map((each) => worth(each, source)),
      );
      const stated = figures
        .splice(0, candidates[0]?.length ?? 1)
        .map((each) => figureIn(each, name));
      expect.soft(candidates, `${what}: ${name} in ${folder}`).toContainEqual(stated);
    }
  }
});
