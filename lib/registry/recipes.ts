import type { Feature } from '@/lib/deploy/recipe';

/** In the order that they are deployed. Each recipe and seed loads when it is first needed. */
export const FEATURES: readonly Feature[] = [
  {
    name: 'polls',
    title: 'Polls',
    contractKeys: ['polls'],
    recipe: () => import('@/lib/polls/recipe'),
    seed: () => import('@/lib/polls/seed'),
  },
  {
    name: 'tokens',
    title: 'Tokens',
    contractKeys: ['token'],
    recipe: () => import('@/lib/tokens/recipe'),
    seed: () => import('@/lib/tokens/seed'),
  },
  {
    name: 'names',
    title: 'Names',
    contractKeys: ['names'],
    recipe: () => import('@/lib/names/recipe'),
    seed: () => import('@/lib/names/seed'),
  },
  {
    name: 'nfts',
    title: 'NFTs',
    contractKeys: ['collection', 'minter', 'wrapper', 'wrappedCollection', 'timelock'],
    recipe: () => import('@/lib/nfts/recipe'),
    seed: () => import('@/lib/nfts/seed'),
  },
  {
    name: 'lend',
    title: 'Lending',
    contractKeys: ['redBank', 'oracle', 'addressProvider'],
    recipe: () => import('@/lib/lend/recipe'),
    seed: () => import('@/lib/lend/seed'),
  },
  {
    name: 'credit',
    title: 'Credit accounts',
    contractKeys: ['creditManager', 'accountNft', 'pools', 'openVault', 'lockedVault'],
    recipe: () => import('@/lib/credit/recipe'),
    seed: () => import('@/lib/credit/seed'),
  },
  {
    name: 'vaults',
    title: 'Vaults',
    contractKeys: ['vault', 'indexVault', 'lendStrategy'],
    recipe: () => import('@/lib/vaults/recipe'),
    seed: () => import('@/lib/vaults/seed'),
  },
  {
    name: 'stake',
    title: 'Staking and vote escrow',
    contractKeys: ['staking', 'stakingRewards', 'veToken', 'veFund'],
    recipe: () => import('@/lib/stake/recipe'),
    seed: () => import('@/lib/stake/seed'),
  },
  {
    name: 'transfer',
    title: 'Transfers through a contract',
    contractKeys: ['ibcTransfer'],
    recipe: () => import('@/lib/transfer/recipe'),
    seed: () => import('@/lib/transfer/seed'),
  },
  {
    name: 'notary',
    title: 'Notary',
    contractKeys: ['notary', 'verifier'],
    recipe: () => import('@/lib/notary/recipe'),
    seed: () => import('@/lib/notary/seed'),
  },
  {
    name: 'vesting',
    title: 'Vesting',
    contractKeys: ['vesting'],
    recipe: () => import('@/lib/vesting/recipe'),
    seed: () => import('@/lib/vesting/seed'),
  },
  {
    name: 'smart-accounts',
    title: 'Smart accounts',
    contractKeys: ['smartAccount'],
    recipe: () => import('@/lib/smart-accounts/recipe'),
    seed: () => import('@/lib/smart-accounts/seed'),
  },
];
