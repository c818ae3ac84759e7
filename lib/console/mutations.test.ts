import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeJson } from '@/lib/json/value';
import { expectResultOrRefusal, mutatedJson, mutatedText } from '@/lib/testing/mutations';
import { linkTo, readLink } from './link';
import { blank, blankOption } from './schema/draft';
import { readSchema } from './schema/read-schema';

const { execute, instantiate } = JSON.parse(readFileSync('public/schemas/token.json', 'utf8'));

test('a damaged schema is refused, or gives a form for every message', () =>
  expectResultOrRefusal(
    mutatedJson([execute, { instantiate }]),
    async (text) => {
      const { schema, mistake } = await readSchema(new Blob([text]), 'schema.json');
      for (const shape of Object.values(schema ?? {})) {
        const forms = shape.kind === 'choice' ? shape.options.map(blankOption) : [blank(shape)];
        for (const form of forms) expect(writeJson(form)).toBeTypeOf('string');
      }
      return mistake;
    },
    { runs: 250 },
  ));

test('a damaged link is refused, or attaches only whole coins', () => {
  const funds = [{ denom: 'uorr', amount: '5' }];
  const { fragment } = linkTo({ kind: 'execute', contract: 'a1', json: '{"a":{}}', funds }, 'a-1');
  return expectResultOrRefusal(mutatedText([fragment]), (text) => {
    const { filling, mistake } = readLink(text);
    for (const { amount } of filling?.funds ?? []) expect(amount).toMatch(/^\d+$/);
    return mistake;
  });
});
