import type { Finder } from '@/lib/search/query';

/** What the search box asks, in the order in which it lists the answers. */
export const FINDERS: Record<string, () => Promise<{ finder: Finder }>> = {
  names: () => import('@/lib/names/finder'),
  polls: () => import('@/lib/polls/finder'),
  NFTs: () => import('@/lib/nfts/finder'),
  tokens: () => import('@/lib/tokens/finder'),
  'the notary': () => import('@/lib/notary/finder'),
  jobs: () => import('@/lib/jobs/finder'),
  'credit accounts': () => import('@/lib/credit/finder'),
  vesting: () => import('@/lib/vesting/finder'),
  'smart accounts': () => import('@/lib/smart-accounts/finder'),
  'interchain accounts': () => import('@/lib/interchain/finder'),
  reputation: () => import('@/lib/reputation/finder'),
};
