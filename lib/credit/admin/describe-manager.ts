import * as v from 'valibot';
import { assetOf } from '@/lib/amount/amount';
import { wireDecimal } from '@/lib/amount/decimal';
import { formatAmount } from '@/lib/amount/format';
import { percentText } from '@/lib/amount/percent';
import type { Rpc } from '@/lib/chain/rpc';
import { bigCoinFields } from '@/lib/chain/schemas';
import { describeRole } from '@/lib/lend/credit';
import type { ContractCall } from '@/lib/tx/describer';
import type { Description, Row } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';
import { readWorld } from '../read-world';
import { symbolIn } from '../world';
import { MANAGE } from './link';
import type { VaultTerms } from './messages';
import { readVaultTerms, termsOfListing } from './vault-terms';

const WARNINGS = {
  coin: 'A coin that is not allowed backs no new borrowing. Accounts that hold it may go over their limit.',
  vault:
    'A closed vault takes no deposits and backs no new borrowing. Accounts in it may go over their limit.',
  threshold: 'A lower threshold can make accounts liquidatable at once.',
};

const percent = (share: bigint) => `${percentText(share)}%`;

// Both lists are replaced whole, so a review shows how they differ from those on the chain.

async function describeCoins(rpc: Rpc, manager: string, after: string[]): Promise<Description> {
  const world = await readWorld(rpc, manager, rpc.chain.contracts.redBank);
  const name = (denom: string) =>
    world.assets.has(denom) ? symbolIn(world, denom) : assetOf(rpc.chain, denom).symbol;
  const row = (label: string, denoms: string[]) =>
    denoms.length > 0 ? [{ label, text: denoms.map(name).join(', ') }] : [];
  const added = after.filter((denom) => !world.allowed.includes(denom));
  const kept = after.filter((denom) => world.allowed.includes(denom));
  const removed = world.allowed.filter((denom) => !after.includes(denom));
  return {
    title: 'Set the allowed coins',
    rows: [...row('Added', added), ...row('Removed', removed), ...row('Still allowed', kept)],
    warnings: removed.length > 0 ? [WARNINGS.coin] : [],
  };
}

function vaultRows({ chain }: Rpc, before: VaultTerms | undefined, after: VaultTerms): Row[] {
  const texts: Record<string, (terms: VaultTerms) => string> = {
    'Max LTV': ({ maxLtv }) => percent(maxLtv),
    'Liquidation threshold': ({ threshold }) => percent(threshold),
    'Deposit cap': ({ cap, denom }) => formatAmount({ units: cap, asset: assetOf(chain, denom) }),
    Deposits: ({ whitelisted }) => (whitelisted ? 'On' : 'Off'),
  };
  const rows = Object.entries(texts).flatMap(([label, text]) => {
    if (!before) return [{ label, text: text(after) }];
    return text(before) === text(after)
      ? []
      : [{ label, text: `${text(before)} → ${text(after)}` }];
  });
  const heading = { label: before ? 'Vault' : 'New vault', address: after.address };
  return rows.length > 0 ? [heading, ...rows] : [];
}

async function describeVaults(
  rpc: Rpc,
  manager: string,
  after: VaultTerms[],
): Promise<Description> {
  const before = await readVaultTerms(rpc, manager);
  const find = (list: VaultTerms[], { address }: VaultTerms) =>
    list.find((vault) => vault.address === address);
  const rows = [
    ...after.flatMap((vault) => vaultRows(rpc, find(before, vault), vault)),
    ...before.flatMap((vault) =>
      find(after, vault) ? [] : [{ label: 'Removed vault', address: vault.address }],
    ),
  ];
  const closes = before.some((vault) => vault.whitelisted && !find(after, vault)?.whitelisted);
  const lowers = after.some((vault) => vault.threshold < (find(before, vault)?.threshold ?? 0n));
  return {
    title: 'Set the vaults’ terms',
    rows: rows.length > 0 ? rows : [{ label: 'Changes', text: 'None' }],
    warnings: [...(closes ? [WARNINGS.vault] : []), ...(lowers ? [WARNINGS.threshold] : [])],
  };
}

const listing = v.strictObject({
  vault: v.strictObject({ address: v.string() }),
  config: v.strictObject({
    deposit_cap: v.strictObject(bigCoinFields),
    max_ltv: wireDecimal,
    liquidation_threshold: wireDecimal,
    whitelisted: v.boolean(),
  }),
});

/** One setting at a time, as the app sends them. */
const updates = v.union([
  v.strictObject({ allowed_coins: v.array(v.string()) }),
  v.strictObject({ vault_configs: v.array(listing) }),
  v.strictObject({ max_close_factor: wireDecimal }),
]);

const describeConfig = variant(
  'update_config',
  { updates },
  async ({ updates: update }, { contract }: ContractCall, { rpc }) => {
    if ('max_close_factor' in update) {
      const rows = [{ label: 'Close factor', text: percent(update.max_close_factor) }];
      return { title: 'Set the close factor of credit accounts', rows, link: MANAGE };
    }
    const change =
      'allowed_coins' in update
        ? describeCoins(rpc, contract, update.allowed_coins)
        : describeVaults(rpc, contract, update.vault_configs.map(termsOfListing));
    const description = await change.catch(() => undefined);
    return description && { ...description, canChange: true, link: MANAGE };
  },
);

export const describeAdmin = oneOf(
  describeConfig,
  describeRole('update_owner', 'the credit manager’s owner', MANAGE),
);
