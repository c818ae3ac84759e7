import type * as lucide from 'lucide-react';

export interface NavigationGroup {
  title: string;
  pages: { href: string; title: string; icon: keyof typeof lucide }[];
}

/** Only pages that work are listed. An icon is given by its name in Lucide. */
export const NAVIGATION = [
  {
    title: 'Account',
    pages: [
      { href: '/', title: 'Home', icon: 'House' },
      { href: '/activity', title: 'Activity', icon: 'History' },
    ],
  },
  {
    title: 'Red Bank',
    pages: [
      { href: '/lend', title: 'Lend and borrow', icon: 'Landmark' },
      { href: '/lend/liquidations', title: 'Liquidations', icon: 'Gavel' },
      { href: '/credit', title: 'Credit accounts', icon: 'Layers' },
    ],
  },
  {
    title: 'Earn and hold',
    pages: [
      { href: '/stake', title: 'Stake', icon: 'Sprout' },
      { href: '/vesting', title: 'Vesting', icon: 'CalendarClock' },
      { href: '/vaults', title: 'Vaults', icon: 'Vault' },
      { href: '/names', title: 'Names', icon: 'AtSign' },
    ],
  },
  {
    title: 'Tokens and NFTs',
    pages: [
      { href: '/tokens', title: 'Tokens', icon: 'Coins' },
      { href: '/nfts', title: 'Gallery', icon: 'Images' },
      { href: '/nfts/mint', title: 'Mint', icon: 'Sparkles' },
      { href: '/nfts/wrap', title: 'Wrap and trade', icon: 'Gift' },
      { href: '/nfts/timelock', title: 'Timelock', icon: 'Hourglass' },
    ],
  },
  {
    title: 'Across chains',
    pages: [
      { href: '/transfer', title: 'Transfer', icon: 'ArrowLeftRight' },
      { href: '/interchain/accounts', title: 'Interchain accounts', icon: 'Satellite' },
      { href: '/interchain/attestations', title: 'Attestations', icon: 'ShieldCheck' },
      { href: '/reputation', title: 'Reputation', icon: 'Award' },
      { href: '/interchain/modules', title: 'Modules', icon: 'Blocks' },
      { href: '/interchain/channels', title: 'Channels', icon: 'Cable' },
    ],
  },
  {
    title: 'Documents',
    pages: [
      { href: '/notary', title: 'Notary', icon: 'Stamp' },
      { href: '/credentials', title: 'Credentials', icon: 'BadgeCheck' },
    ],
  },
  {
    title: 'Community',
    pages: [{ href: '/polls', title: 'Polls', icon: 'Vote' }],
  },
  {
    title: 'Power tools',
    pages: [
      { href: '/jobs', title: 'Jobs', icon: 'Workflow' },
      { href: '/smart-accounts', title: 'Smart accounts', icon: 'KeyRound' },
      { href: '/console', title: 'Console', icon: 'SquareTerminal' },
    ],
  },
  {
    title: 'Network',
    pages: [
      { href: '/deploy', title: 'Deploy', icon: 'Rocket' },
      { href: '/settings', title: 'Settings', icon: 'Settings' },
    ],
  },
] satisfies readonly NavigationGroup[];
