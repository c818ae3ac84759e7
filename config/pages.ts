import { NAVIGATION } from './navigation';

/** Pages that are reached from another page, and not from the sidebar. */
const INNER_PAGES = {
  '/polls/new': 'New poll',
  '/lend/manage': 'Manage the bank',
  '/credit/liquidations': 'Liquidatable credit accounts',
  '/credit/manage': 'Manage credit accounts',
  '/stake/escrow': 'Vote escrow',
  '/stake/manage': 'Manage staking',
  '/vesting/new': 'New vesting contract',
  '/vaults/index-vault': 'Index vault',
  '/vaults/manage': 'Manage the vaults',
  '/tokens/new': 'New token',
  '/nfts/mint/new': 'New sale',
  '/interchain/attestations/manage': 'Manage attestations',
  '/interchain/modules/manage': 'Manage modules',
  '/reputation/manage': 'Manage activities',
  '/notary/assets': 'Notarised records',
  '/notary/verify': 'Verify a document',
  '/notary/manage': 'Manage the notary',
  '/credentials/issue': 'Issuer’s desk',
  '/credentials/mattr': 'MATTR',
  '/jobs/new': 'Build a job',
  '/jobs/new/payment': 'New recurring payment',
  '/jobs/new/balance': 'New job on a balance',
  '/jobs/new/protect-loan': 'Protect a loan',
  '/smart-accounts/new': 'New smart account',
  '/smart-accounts/submit': 'Submit a signed action',
  '/smart-accounts/check': 'Check signatures',
  '/console/new': 'Instantiate a contract',
};

/** What people call a page, where that is in neither its title nor its path. */
const ALSO_CALLED: Record<string, string> = {
  '/': 'overview portfolio balances send watch claim',
  '/activity': 'history transactions export csv',
  '/lend': 'loan deposit repay withdraw markets',
  '/credit': 'leverage swap',
  '/stake': 'staking unbond rewards',
  '/transfer': 'ibc bridge send',
  '/notary': 'invoice notarise notarize',
  '/polls': 'vote',
  '/settings': 'networks endpoints rpc time zone',
};

/** Every page that has no id in its path. */
export const PAGES = [
  ...NAVIGATION.flatMap((group) =>
    group.pages.map(({ href, title }) => ({ href, title, group: group.title })),
  ),
  ...Object.entries(INNER_PAGES).map(([href, title]) => ({ href, title, group: '' })),
].map(({ href, title, group }) => ({
  href,
  title,
  keywords: `${href} ${group} ${ALSO_CALLED[href] ?? ''}`,
}));
