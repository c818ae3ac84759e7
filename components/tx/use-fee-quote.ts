import { useChainQuery } from '@/context/chain-query';
import { useAccount } from '@/context/wallet/provider';
import type { Messages } from '@/lib/tx/message';

/** The fee that the review would find, or null when it would not get that far. */
export function useFeeQuote(key: readonly string[], messages: Messages | undefined, memo: string) {
  const account = useAccount();
  return useChainQuery(
    ['fee quote', account?.address, memo, ...key],
    account &&
      messages &&
      (async (rpc) => {
        const { review } = await import('@/lib/tx/review');
        const reviewed = await review(rpc, account, { messages, memo });
        return reviewed.outcome === 'ready' ? reviewed.draft.fee : null;
      }),
  );
}
