import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import type { Network } from '@/config/network';
import { EXTENSIONS } from '@/config/wallets';
import type { Wallet } from '@/lib/wallet/wallet';
import type { WalletChoice } from './session';

export interface OpenedWallet extends Wallet {
  label: string;
  /** The event on `window` by which an extension says that its account has changed. */
  changeEvent?: string;
}

/** Wallet libraries are large, so each loads only when it is chosen. */
export async function openWallet(choice: WalletChoice, network: Network): Promise<OpenedWallet> {
  if (choice.kind === 'extension') {
    const { openExtension } = await import('./extension');
    const wallet = await openExtension(choice.id, network);
    const { label } = EXTENSIONS[choice.id];
    return { ...wallet, label, changeEvent: `${choice.id}_keystorechange` };
  }
  const account = LOCAL_ACCOUNTS.find(({ name }) => name === choice.name);
  if (!account) throw new Error(`There is no built-in account named ${choice.name}.`);
  const { builtInWallet } = await import('@/lib/wallet/built-in');
  return { ...builtInWallet(account), label: 'Built-in wallet' };
}
