import * as v from 'valibot';
import { useNetwork } from '@/context/network';
import { useStored } from '@/context/stored';
import { actionSchema, type SignedAction } from '@/lib/smart-accounts/action';
import { browserStore } from '@/lib/storage/browser-store';
import { versioned } from '@/lib/storage/stored';

const format = versioned(1, v.array(actionSchema));

/** The actions that this browser has signed for an account, newest first. */
export function useSignedActions(account: string) {
  const key = `orrery/signed-actions/${useNetwork().id}/${account}`;
  const [actions = [], set] = useStored(key, format);
  // Read afresh, as a wallet's prompt may be answered long after this render.
  const latest = () => format.decode(browserStore.get(key)) ?? [];
  return {
    actions,
    keep: (action: SignedAction) => set([action, ...latest()]),
    forget: (nonce: string) => set(latest().filter((action) => action.nonce !== nonce)),
  };
}
