import { useSearchParams } from 'next/navigation';
import { lazy, useSyncExternalStore } from 'react';
import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { ErrorBoundary } from '@/components/ui/ErrorBoundary';
import { TextLink } from '@/components/ui/Link';
import { Notice } from '@/components/ui/Notice';
import { networkName } from '@/config/network';
import { useChainStatus } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { useWallet } from '@/context/wallet/provider';
import { readProblem } from '@/lib/chain/read-problem';
import { hasTrouble, onStoreChange } from '@/lib/storage/browser-store';

const StorageNotices = lazy(() => import('./storage/StorageNotices'));

const TO_SETTINGS = <TextLink href="/settings">Choose a network in Settings</TextLink>;

/** What is wrong whichever page is open. */
export function Notices() {
  const { network, chain, isFallback } = useNetwork();
  const status = useChainStatus();
  const { failure, pickerIsOpen } = useWallet();
  const storageFails = useSyncExternalStore(onStoreChange, hasTrouble);
  // A link can name a chain, but only the person can switch to it.
  const linkedChain = useSearchParams().get('chain') ?? chain.chainId;

  return (
    <div className="mb-6 flex flex-col gap-3 empty:hidden">
      {linkedChain !== chain.chainId && (
        <Notice tone="warn" title={`This link is for the chain “${linkedChain.slice(0, 50)}”.`}>
          You are on {networkName(network)}, so this is not what its sender saw. {TO_SETTINGS}
        </Notice>
      )}
      {isFallback && (
        <Notice tone="warn" title="Your saved network settings could not be used.">
          You are on {networkName(network)} as its file gives it. {TO_SETTINGS}
        </Notice>
      )}
      {status.isRefetchError && (
        <ProblemNotice tone="warn" problem={readProblem(status.error)}>
          <p>What you see may be out of date. It will recover by itself.</p>
        </ProblemNotice>
      )}
      {failure && !pickerIsOpen && (
        <ProblemNotice tone="warn" title="The wallet is not connected." problem={failure.problem} />
      )}
      <ErrorBoundary>{storageFails && <StorageNotices />}</ErrorBoundary>
    </div>
  );
}
