import type { ContractList, Survey } from '@/lib/overview/survey';

export interface Surveyed {
  title: string;
  href: string;
  /** It is asked on a chain that has one of these contracts. Left out, it needs none. */
  keys?: readonly string[];
  /** It is also asked on the home chain if the person has saved one of these. */
  list?: ContractList;
  /** What it reads is in this browser and not on a chain, so it is not for a watched address. */
  isPrivate?: boolean;
  isHomeOnly?: boolean;
  /** It is read as a page opens. All of them together weigh more than a page may. */
  isFirst?: boolean;
  /** A person's own coins on the home chain have a card to themselves. */
  isBalances?: boolean;
  load: () => Promise<{ survey: Survey }>;
}

/** What the overview shows, in order. Each loads, and fails, by itself. */
export const SURVEYS: readonly Surveyed[] = [
  {
    title: 'Coins',
    href: '/transfer',
    isBalances: true,
    isFirst: true,
    load: () => import('@/lib/bank/overview'),
  },
  {
    title: 'Transfers',
    href: '/activity',
    isPrivate: true,
    load: () => import('@/lib/transfer/overview'),
  },
  {
    title: 'Lending',
    href: '/lend',
    keys: ['redBank'],
    isFirst: true,
    load: () => import('@/lib/lend/overview'),
  },
  {
    title: 'Credit accounts',
    href: '/credit',
    keys: ['creditManager'],
    load: () => import('@/lib/credit/overview'),
  },
  {
    title: 'Staking',
    href: '/stake',
    keys: ['staking'],
    load: () => import('@/lib/stake/pool/overview'),
  },
  {
    title: 'Vote escrow',
    href: '/stake/escrow',
    keys: ['veFund'],
    load: () => import('@/lib/stake/escrow/overview'),
  },
  {
    title: 'Vesting',
    href: '/vesting',
    keys: ['vesting'],
    list: 'vestings',
    load: () => import('@/lib/vesting/overview'),
  },
  {
    title: 'Vaults',
    href: '/vaults',
    keys: ['vault', 'indexVault'],
    load: () => import('@/lib/vaults/overview'),
  },
  {
    title: 'Tokens',
    href: '/tokens',
    keys: ['token'],
    list: 'tokens',
    load: () => import('@/lib/tokens/overview'),
  },
  {
    title: 'NFTs',
    href: '/nfts',
    keys: ['collection', 'wrappedCollection'],
    list: 'collections',
    load: () => import('@/lib/nfts/collection/overview'),
  },
  {
    title: 'Sales',
    href: '/nfts/mint',
    keys: ['minter'],
    list: 'sales',
    load: () => import('@/lib/nfts/sale/overview'),
  },
  {
    title: 'Timelock',
    href: '/nfts/timelock',
    keys: ['timelock'],
    load: () => import('@/lib/nfts/timelock/overview'),
  },
  {
    title: 'Invoices',
    href: '/notary/assets',
    keys: ['notary'],
    load: () => import('@/lib/notary/overview'),
  },
  {
    title: 'Credentials',
    href: '/credentials',
    isPrivate: true,
    isHomeOnly: true,
    load: () => import('@/lib/credentials/overview'),
  },
  { title: 'Jobs', href: '/jobs', keys: ['jobs'], load: () => import('@/lib/jobs/overview') },
  {
    title: 'Smart accounts',
    href: '/smart-accounts',
    keys: ['smartAccount'],
    list: 'accounts',
    load: () => import('@/lib/smart-accounts/overview'),
  },
  {
    title: 'Interchain accounts',
    href: '/interchain/accounts',
    keys: [],
    list: 'controllers',
    load: () => import('@/lib/interchain/overview'),
  },
  { title: 'Names', href: '/names', keys: ['names'], load: () => import('@/lib/names/overview') },
  {
    title: 'Reputation',
    href: '/reputation',
    keys: ['activityManager'],
    load: () => import('@/lib/reputation/overview'),
  },
];
