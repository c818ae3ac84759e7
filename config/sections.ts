export interface Section {
  title: string;
  /** For the pages that have no description of their own. */
  description: string;
  links: readonly { href: string; title: string }[];
}

/** The features that have several pages under one heading. */
export const SECTIONS = {
  lend: {
    title: 'Lend and borrow',
    description: 'Deposits earn interest, and back what you borrow.',
    links: [
      { href: '/lend', title: 'Position and markets' },
      { href: '/lend/manage', title: 'Manage' },
    ],
  },
  credit: {
    title: 'Credit accounts',
    description: 'Borrow more than you deposit, and trade or farm with it inside the account.',
    links: [
      { href: '/credit', title: 'Accounts' },
      { href: '/credit/liquidations', title: 'Liquidations' },
      { href: '/credit/manage', title: 'Manage' },
    ],
  },
  stake: {
    title: 'Stake',
    description: 'Stake a token, and earn a share of what each block pays.',
    links: [
      { href: '/stake', title: 'Staking' },
      { href: '/stake/escrow', title: 'Vote escrow' },
      { href: '/stake/manage', title: 'Manage' },
    ],
  },
  vaults: {
    title: 'Vaults',
    description: 'Keep any coin for yourself or another, and lend it to Red Bank when you choose.',
    links: [
      { href: '/vaults', title: 'Simple vault' },
      { href: '/vaults/index-vault', title: 'Index vault' },
      { href: '/vaults/manage', title: 'Manage' },
    ],
  },
  attestations: {
    title: 'Attestations',
    description:
      'Attestators sign what another chain has sent. This checks packets beside the chain’s own light client and does not replace it: that takes vote extensions, which need a chain’s own binary.',
    links: [
      { href: '/interchain/attestations', title: 'Clients' },
      { href: '/interchain/attestations/manage', title: 'Register and manage' },
    ],
  },
  reputation: {
    title: 'Reputation',
    description: 'One score for what your addresses hold, here and on other chains.',
    links: [
      { href: '/reputation', title: 'Your score' },
      { href: '/reputation/manage', title: 'Manage' },
    ],
  },
  notary: {
    title: 'Notary',
    description: 'Put an invoice’s fingerprint on the chain, in a record that anyone can check.',
    links: [
      { href: '/notary', title: 'Notarise' },
      { href: '/notary/verify', title: 'Verify' },
      { href: '/notary/assets', title: 'Records' },
      { href: '/notary/manage', title: 'Manage' },
    ],
  },
  credentials: {
    title: 'Credentials',
    description:
      'What issuers say about you and your invoices. You show only the claims that are asked for.',
    links: [
      { href: '/credentials', title: 'Yours' },
      { href: '/credentials/issue', title: 'Issuer’s desk' },
      { href: '/credentials/mattr', title: 'MATTR' },
    ],
  },
  smartAccounts: {
    title: 'Smart accounts',
    description:
      'An account whose owner signs what it should do, while anyone can submit that and pay the fee.',
    links: [
      { href: '/smart-accounts', title: 'Accounts' },
      { href: '/smart-accounts/submit', title: 'Submit an action' },
      { href: '/smart-accounts/check', title: 'Check signatures' },
    ],
  },
} satisfies Record<string, Section>;
