import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProblemError } from '@/lib/chain/errors';
import { expectResultOrRefusal, mutatedJson, mutatedText } from '@/lib/testing/mutations';
import { actionFile, actionFragment, readAction } from './handover';

const ACTION = {
  msgs: [{ bank: { send: { to_address: 'a2', amount: [{ denom: 'uorr', amount: '5' }] } } }],
  signed: { chain_id: 'a-1', account: 'a1', generation: 0, expires: 9, signature: 'AAAA' },
  nonce: '18446744073709551615',
};

test('a damaged action is refused, or is handed on as it was read', () => {
  const files = mutatedJson([JSON.parse(actionFile(ACTION))]);
  return expectResultOrRefusal(
    fc.oneof(
      files,
      files.map((text) => `#${Buffer.from(text).toString('base64url')}`),
      mutatedText([`https://example.org/smart-accounts/submit#${actionFragment(ACTION)}`]),
    ),
    (text) => {
      const action = readAction(text);
      expect(actionFile(readAction(`#${actionFragment(action)}`))).toBe(actionFile(action));
    },
    { refusal: ProblemError },
  );
});
