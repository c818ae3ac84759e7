import { allBalances } from '@/lib/chain/balances';
import type { Survey } from '@/lib/overview/survey';

export const survey: Survey = async ({ rpc, address }) => ({
  holdings: [{ label: 'Coins', href: '/transfer', values: await allBalances(rpc, address) }],
});
