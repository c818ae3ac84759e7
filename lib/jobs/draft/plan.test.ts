import { expect, it } from 'vitest';
import { Rpc } from '@/lib/chain/rpc';
import { exampleChain } from '@/lib/testing/chain';
import { attempt } from '../engine/mistake';
import { fixed, planWith } from '../testing/drafts';
import { NEW_VARIABLE } from './draft';

const rpc = new Rpc(exampleChain({ assets: [{ denom: 'uorr', symbol: 'ORR', decimals: 6 }] }));

it.each([
  [
    { variables: [fixed('a', '1'), fixed('a', '2')] },
    'Variable 2: Name: An earlier variable has that name.',
  ],
  [
    { variables: [fixed('a', '1', { onSuccess: 'a + 1' })] },
    /After a run: .* worked out afresh cannot be updated/,
  ],
  [
    { variables: [fixed('a', '1', { onSuccess: '2', reinitialize: false })] },
    /needs more than one/,
  ],
  [{ variables: [fixed('a', '{\n "b" 1}', { kind: 'json' })] }, /not JSON.*line 2, column 6/],
  [
    {
      variables: [{ ...NEW_VARIABLE, name: 'a', source: 'external', url: 'https://example.com' }],
    },
    /must name its executors/,
  ],
  [{ action: { amount: '1,000' } }, /Rule 1: Step 1: Amount: That comma/],
])('names the place of a mistake (%#)', (changes, mistake) => {
  expect(attempt(() => planWith(rpc, '$payee', changes)).mistake).toMatch(mistake);
});
