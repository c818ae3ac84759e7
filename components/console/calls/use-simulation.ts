import { useNetwork } from '@/context/network';
import { useChainAccount } from '@/context/wallet/chain-account';
import type { SignedCall } from '@/lib/console/call';
import type { Attempt } from '@/lib/console/probe/names';

/** How a probe tries a message that would need a signature: it only simulates. */
export function useSimulation(callWith: (json: string) => SignedCall): Attempt | string {
  const { rpc } = useNetwork();
  const account = useChainAccount().data;
  if (!account) return 'Connect a wallet first: a simulation needs an account. Nothing is signed.';
  return async (json) => {
    const { simulateCall } = await import('@/lib/console/probe/simulation');
    await simulateCall(rpc, account, callWith(json));
  };
}
