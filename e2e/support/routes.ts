import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { parseNetwork } from '@/config/read-network';
import { Rpc } from '@/lib/chain/rpc';
import { listAssets } from '@/lib/notary/assets';
import { builtInWallet } from '@/lib/wallet/built-in';

export interface Route {
  /** `{name}` stands for the address of the network's contract, or built-in account, of that name. `{asset}` is the first seeded record. */
  path: string;
  /** Text that the page shows only once it has its data. */
  shows: RegExp;
}

export const POLL_LIST: Route = { path: '/polls', shows: /polls, newest first$/ };

export const ROUTES: readonly Route[] = [
  { path: '/', shows: /^Chain time$/ },
  { path: '/watch/{Venus}', shows: /^Red Bank debts$/ },
  { path: '/activity', shows: /^Nothing yet$/ },
  POLL_LIST,
  { path: '/polls/new', shows: /^Link name$/ },
  { path: '/polls/pluto', shows: /^5 voters$/ },
  { path: '/names', shows: /^neptune$/ },
  { path: '/names/venus', shows: /^Stands for$/ },
  { path: '/lend', shows: /^\$65,000\.00$/ },
  { path: '/lend/markets/aeth', shows: /^Liquidation threshold$/ },
  { path: '/lend/accounts/{Venus}', shows: /^Liquidation below/ },
  { path: '/lend/liquidations', shows: /^Best repayment$/ },
  { path: '/lend/manage', shows: /^Close factor$/ },
  { path: '/credit', shows: /^Open ORR vault$/ },
  { path: '/credit/accounts/2', shows: /^ETH below$/ },
  { path: '/credit/liquidations', shows: /^A liquidator pays$/ },
  { path: '/credit/manage', shows: /^Locked ORR vault$/ },
  { path: '/vaults', shows: /^Red Bank can pay$/ },
  { path: '/vaults/index-vault', shows: /^Funds of Orrery Index$/ },
  { path: '/vaults/manage', shows: /^Emergency manager$/ },
  { path: '/vesting', shows: /^Claimable$/ },
  { path: '/vesting/new', shows: /^Allow more than one batch$/ },
  { path: '/vesting/{vesting}', shows: /^8 periods of 30 days$/ },
  { path: '/stake', shows: /^Rate$/ },
  { path: '/stake/escrow', shows: /^Release period$/ },
  { path: '/stake/manage', shows: /^Minted so far$/ },
  { path: '/tokens', shows: /^Total supply$/ },
  { path: '/tokens/new', shows: /^First supply$/ },
  { path: '/tokens/{token}', shows: /^Cap$/ },
  { path: '/nfts', shows: /^World 0$/ },
  { path: '/nfts/{collection}', shows: /^World 0$/ },
  { path: '/nfts/{collection}/2', shows: /^Locked by$/ },
  { path: '/nfts/{wrappedCollection}/wrapped_token1', shows: /^Wrapped World 1$/ },
  { path: '/nfts/mint', shows: /^25 DUST$/ },
  { path: '/nfts/mint/new', shows: /^Metadata link$/ },
  { path: '/nfts/mint/{minter}', shows: /^25 DUST$/ },
  { path: '/nfts/wrap', shows: /^40 ORR$/ },
  { path: '/nfts/timelock', shows: /^Until / },
  { path: '/transfer', shows: /^Transaction hash$/ },
  { path: `/activity/${'AB'.repeat(32)}`, shows: /^Not found yet$/ },
  { path: '/interchain/accounts', shows: /^No accounts yet$/ },
  { path: '/interchain/accounts/{polls}', shows: /is not a controller\.$/ },
  { path: '/interchain/attestations', shows: /^Packets waiting$/ },
  { path: '/interchain/attestations/manage', shows: /^The owner assigns power/ },
  { path: `/interchain/attestations/packet/${'AB'.repeat(32)}`, shows: /^Not found yet$/ },
  { path: '/interchain/modules', shows: /^Known as$/ },
  { path: '/interchain/modules/1', shows: /^Delivered to the module$/ },
  { path: '/interchain/modules/manage', shows: /^Known as$/ },
  { path: '/interchain/channels', shows: /^Active$/ },
  { path: '/reputation', shows: /^Comet collector$/ },
  { path: '/reputation/did:orrery:{Venus}', shows: /^Not met$/ },
  { path: '/reputation/manage', shows: /^Pools contract$/ },
  { path: '/notary', shows: /^Currencies$/ },
  { path: '/notary/verify', shows: /^Drop or choose a file$/ },
  { path: '/notary/assets', shows: /^12,400 EUR$/ },
  { path: '/notary/assets/{asset}', shows: /^5,000,000 mPT$/ },
  { path: '/notary/manage', shows: /^kyb_level is above 1$/ },
  { path: '/credentials', shows: /^No credentials yet$/ },
  { path: '/credentials/issue', shows: /^Make a key$/ },
  { path: '/credentials/mattr', shows: /^MATTR is off on this site$/ },
  { path: '/smart-accounts', shows: /^250 ORR$/ },
  { path: '/smart-accounts/new', shows: /^Owner$/ },
  { path: '/smart-accounts/{smartAccount}', shows: /^Signed actions \(cw84\)$/ },
  { path: '/smart-accounts/submit', shows: /^Drop or choose a file$/ },
  { path: '/smart-accounts/check', shows: /^Signature$/ },
  { path: '/console', shows: /^redBank$/ },
  { path: '/console/{glue}', shows: /^orrery:names / },
  { path: '/console/{glue}#call=execute', shows: /^Find message names$/ },
  { path: '/console/new', shows: /^Code id$/ },
  { path: '/jobs', shows: /^(Top up the keeper|No pending jobs)$/ },
  { path: '/jobs/2', shows: /^Does not hold$/ },
  { path: '/jobs/new', shows: /^A date$/ },
  { path: '/jobs/new/payment', shows: /^Enter a recipient\.$/ },
  { path: '/jobs/new/balance', shows: /^Enter an address to watch\.$/ },
  { path: '/jobs/new/protect-loan', shows: /^No wallet connected$/ },
  { path: '/deploy', shows: /^Migration admin$/ },
  { path: '/settings', shows: /^Block [\d,]+$/ },
];

export async function urlOf(site: string, { path }: Route): Promise<string> {
  if (!path.includes('{')) return site + path;
  const [chain] = parseNetwork(await (await fetch(`${site}/network.json`)).json()).chains;
  const addresses = { ...chain.contracts };
  for (const account of LOCAL_ACCOUNTS.filter(({ name }) => path.includes(name))) {
    addresses[account.name] = (await builtInWallet(account).account(chain)).address;
  }
  if (path.includes('{asset}')) {
    const owner = (await builtInWallet(LOCAL_ACCOUNTS[1]).account(chain)).address;
    const { items } = await listAssets(new Rpc(chain), addresses.notary ?? '', { owner });
    addresses.asset = items.at(-1)?.id ?? '';
  }
  return site + path.replace(/\{(\w+)\}/g, (_, name: string) => addresses[name] ?? '');
}
