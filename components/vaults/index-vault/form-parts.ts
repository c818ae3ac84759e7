import type { Amount } from '@/lib/amount/amount';
import type { IndexVault } from '@/lib/vaults/index-vault/vault';

export interface FormProps {
  me: string;
  vault: IndexVault;
}

export const USUAL_TOLERANCE = '0.5';
export const BAD_TOLERANCE = 'Correct the tolerance.';

export const labelled = (label: string, amounts: readonly Amount[]) =>
  amounts.map((amount) => ({ label, amount }));
