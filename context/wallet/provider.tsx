import { createContext, useState, type ReactNode } from 'react';
import type { WalletAccount } from '@/lib/wallet/wallet';
import { useRequired } from '../required';
import { useConnection } from './use-connection';

type WalletContext = ReturnType<typeof useConnection> & {
  pickerIsOpen: boolean;
  openPicker: () => void;
  closePicker: () => void;
};

const Context = createContext<WalletContext | undefined>(undefined);

export function WalletProvider({ children }: { children: ReactNode }) {
  const connection = useConnection();
  const [pickerIsOpen, setPickerIsOpen] = useState(false);
  const openPicker = () => setPickerIsOpen(true);
  const closePicker = () => setPickerIsOpen(false);
  return (
    <Context value={{ ...connection, pickerIsOpen, openPicker, closePicker }}>{children}</Context>
  );
}

export const useWallet = () => useRequired(Context);

/** The connected account on the home chain. */
export function useAccount(): WalletAccount | undefined {
  return useWallet().connection?.account;
}
