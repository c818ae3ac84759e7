import type { Asset } from '@/lib/amount/amount';
import { ONE } from '@/lib/amount/decimal';
import { plainDigits } from '@/lib/amount/format';
import { percentText } from '@/lib/amount/percent';
import { readNumber, readPercent } from '@/lib/amount/read-number';
import type { Rpc } from '@/lib/chain/rpc';
import { listVaults } from '../read-vaults';
import { setVaults, type VaultTerms } from './messages';

export const vaultFields = ({ maxLtv, threshold, cap }: VaultTerms, asset: Asset) => ({
  maxLtv: percentText(maxLtv),
  threshold: percentText(threshold),
  cap: plainDigits({ units: cap, asset }),
});

/** What is wrong with each field by the manager's rules, and the values once nothing is. */
export function readVaultFields(fields: ReturnType<typeof vaultFields>, asset: Asset) {
  const { value: maxLtv, mistake: ltvMistake } = readPercent(fields.maxLtv, ONE);
  const { value: threshold, mistake } = readPercent(fields.threshold, ONE);
  const { value: cap, mistake: capMistake } = readNumber(fields.cap, asset);
  const isBelow = maxLtv !== undefined && threshold !== undefined && threshold < maxLtv;
  const isRead = maxLtv !== undefined && threshold !== undefined && cap !== undefined;
  return {
    mistakes: {
      maxLtv: ltvMistake,
      threshold: isBelow ? 'It cannot be below the max LTV.' : mistake,
      cap: capMistake,
    },
    values: isRead && !isBelow ? { maxLtv, threshold, cap } : undefined,
  };
}

export const termsOfListing = ({
  vault,
  config,
}: Awaited<ReturnType<typeof listVaults>>[number]): VaultTerms => ({
  address: vault.address,
  denom: config.deposit_cap.denom,
  maxLtv: config.max_ltv,
  threshold: config.liquidation_threshold,
  cap: config.deposit_cap.amount,
  whitelisted: config.whitelisted,
});

export const readVaultTerms = async (rpc: Rpc, manager: string) =>
  (await listVaults(rpc, manager)).map(termsOfListing);

/** The manager takes only whole lists, so the other vaults go with it, even those not shown. */
export async function editVault(rpc: Rpc, manager: string, owner: string, terms: VaultTerms) {
  const others = (await readVaultTerms(rpc, manager)).filter(
    ({ address }) => address !== terms.address,
  );
  return setVaults(manager, owner, [...others, terms]);
}
