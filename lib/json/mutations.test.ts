import { expect, test } from 'vitest';
import { expectResultOrRefusal, mutatedJson } from '@/lib/testing/mutations';
import { readPlain } from './plain';
import { readJson } from './read';
import { writeJson } from './value';

const SAMPLE = { send: { amount: [{ denom: 'é\n"', amount: 12.5 }], all: true, memo: null } };

test('damaged JSON is refused, or means what it means to JSON.parse', () =>
  expectResultOrRefusal(
    mutatedJson([SAMPLE, [1, 'two']]),
    (text) => {
      const { value, mistake } = readJson(text);
      expect(readPlain(text) === undefined).toBe(mistake !== undefined);
      if (mistake !== undefined) return mistake;
      const again = (json: string) => JSON.stringify(JSON.parse(json));
      expect(again(writeJson(value))).toBe(again(text.replace(/^\uFEFF/, '')));
    },
    { runs: 500 },
  ));
