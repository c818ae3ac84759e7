import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectResultOrRefusal, mutatedJson, mutatedText } from '@/lib/testing/mutations';
import { readCredential, readPresentation } from './pasted';

const credential = { type: ['VerifiableCredential'], credentialSubject: { role: 'supplier' } };
const presentation = { type: ['VerifiablePresentation'], verifiableCredential: [credential] };

test.each([
  ['credential', readCredential, [credential, { credential }, { encoded: 'CSC:/1/ABC234' }]],
  ['presentation', readPresentation, [presentation, { presentation }]],
])('a damaged %s is refused, or can be sent on as JSON', (_, read, samples) =>
  expectResultOrRefusal(fc.oneof(mutatedJson(samples), mutatedText(['CSS:/1/ABC234'])), (text) => {
    const reading = read(text);
    if (reading.mistake === undefined) expect(JSON.stringify(reading)).toMatch(/Verifiable|CS.:/);
    return reading.mistake;
  }),
);
