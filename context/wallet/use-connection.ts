import { useCallback, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Problem } from '@/lib/chain/errors';
import type { WalletAccount } from '@/lib/wallet/wallet';
import { walletProblem } from '@/lib/wallet/wallet-problem';
import { useNetwork } from '../network';
import type { OpenedWallet } from './open-wallet';
import { clearSession, loadSession, saveSession, type WalletChoice } from './session';

export interface Connection {
  choice: WalletChoice;
  wallet: OpenedWallet;
  account: WalletAccount;
}

export interface ConnectionState {
  connection?: Connection;
  /** The wallet that is being waited for. */
  connecting?: WalletChoice;
  /** Why the last attempt failed. */
  failure?: { choice: WalletChoice; problem: Problem };
}

export function useConnection() {
  const { network, chain } = useNetwork();
  const [state, setState] = useState<ConnectionState>(() => ({
    connecting: loadSession(chain.local),
  }));
  const latestAttempt = useRef(0);

  /** A wallet's prompt can be answered late, so only the newest attempt may change the state. */
  async function attempt(choice: WalletChoice, opened?: OpenedWallet): Promise<boolean> {
    const thisAttempt = ++latestAttempt.current;
    const next = await (async (): Promise<ConnectionState> => {
      const wallet = opened ?? (await (await import('./open-wallet')).openWallet(choice, network));
      return { connection: { choice, wallet, account: await wallet.account(chain) } };
    })().catch((error: unknown) => ({ failure: { choice, problem: walletProblem(error) } }));

    if (thisAttempt !== latestAttempt.current) return false;
    if ('connection' in next) saveSession(choice);
    else clearSession();
    setState(next);
    return 'connection' in next;
  }

  const restore = useEffectEvent(() => state.connecting && void attempt(state.connecting));
  useEffect(() => restore(), []);

  const changeEvent = state.connection?.wallet.changeEvent;
  const reread = useEffectEvent(
    () => state.connection && void attempt(state.connection.choice, state.connection.wallet),
  );
  useEffect(() => {
    if (!changeEvent) return;
    const onChange = () => reread();
    window.addEventListener(changeEvent, onChange);
    return () => window.removeEventListener(changeEvent, onChange);
  }, [changeEvent]);

  function connect(choice: WalletChoice) {
    setState({ connecting: choice });
    return attempt(choice);
  }

  const disconnect = useCallback(() => {
    latestAttempt.current++;
    clearSession();
    setState({});
  }, []);

  return { ...state, connect, disconnect };
}
