import { feeAsset } from '@/lib/amount/fee';
import { send } from '@/lib/bank';
import type { Seed } from '@/lib/deploy/recipe';

export const seed: Seed = async ({ rpc, accounts: [owner], addressOf }) => {
  const amount = { units: 250_000_000n, asset: feeAsset(rpc.chain) };
  await owner?.send([send(owner.address, addressOf('smartAccount'), amount)]);
};
