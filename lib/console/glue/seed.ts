import { feeAsset } from '@/lib/amount/fee';
import type { Seed } from '@/lib/deploy/recipe';
import { execute } from '@/lib/tx/message';
import type { ExecuteMsg } from './generated';

const CALLS: ExecuteMsg[] = [
  // Together they pass 2⁵³, and come to a number that JavaScript cannot hold.
  { counter: { set: { value: Number.MAX_SAFE_INTEGER } } },
  { counter: { add: { amount: 2 } } },
  { notes: { write: { topic: 'welcome', text: 'Each call goes to one module.' } } },
];
const TIP: ExecuteMsg = { jar: { tip: {} } };

export const seed: Seed = async ({ rpc, accounts: [first], addressOf }) => {
  const glue = addressOf('glue');
  await first?.send([
    ...CALLS.map((msg) => execute(glue, first.address, msg)),
    execute(glue, first.address, TIP, [{ units: 250_000n, asset: feeAsset(rpc.chain) }]),
  ]);
};
