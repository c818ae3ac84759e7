import { createContext, useEffect, useState, type ReactNode } from 'react';
import type { Messages } from '@/lib/tx/message';
import type { TxRequest } from '@/lib/tx/review';
import type { Wallet, WalletAccount } from '@/lib/wallet/wallet';
import { useRequired } from './required';
import { useWallet } from './wallet/provider';

/** `pending` means that the dialog was closed on a transaction that may yet succeed. */
export type Ending = 'confirmed' | 'pending' | 'not-done';

export interface OpenReview {
  id: number;
  request: TxRequest;
  wallet: Wallet;
  account: WalletAccount;
  /** Only the first call counts. */
  end: (ending: Ending) => void;
}

interface TransactionContext {
  /** The one way to a signature: review, signing, broadcast and tracking all follow from this. */
  review: (messages: Messages, options?: { memo?: string }) => Promise<Ending>;
  open: OpenReview | undefined;
  close: () => void;
}

const Context = createContext<TransactionContext | undefined>(undefined);

let nextId = 0;

export function TransactionProvider({ children }: { children: ReactNode }) {
  const { connection, openPicker } = useWallet();
  const [open, setOpen] = useState<OpenReview>();

  // A review belongs to the account that it was simulated for.
  if (open && open.account.address !== connection?.account.address) setOpen(undefined);

  useEffect(() => () => open?.end('not-done'), [open]);

  const review: TransactionContext['review'] = (messages, options) =>
    new Promise((end) => {
      if (connection) {
        const { wallet, account } = connection;
        setOpen({ id: nextId++, request: { messages, ...options }, wallet, account, end });
      } else {
        openPicker();
        end('not-done');
      }
    });

  return <Context value={{ review, open, close: () => setOpen(undefined) }}>{children}</Context>;
}

export function useTransaction(): Pick<TransactionContext, 'review'> {
  return useRequired(Context);
}

/** For the review dialog. Features use `useTransaction`. */
export function useOpenReview(): Omit<TransactionContext, 'review'> {
  return useRequired(Context);
}
