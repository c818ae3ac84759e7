import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { Notice } from '@/components/ui/Notice';
import { useActivity } from '@/context/activity';
import { useChainStatus } from '@/context/chain-query';
import { useWallet } from '@/context/wallet/provider';
import { readProblem } from '@/lib/chain/read-problem';

/** What is wrong whichever page is open. */
export function Notices() {
  const status = useChainStatus();
  const { unsaved } = useActivity();
  const { failure, pickerIsOpen } = useWallet();

  return (
    <div className="mb-6 flex flex-col gap-3 empty:hidden">
      {status.isRefetchError && (
        <ProblemNotice tone="warn" problem={readProblem(status.error)}>
          <p>What you see may be out of date. It will recover by itself.</p>
        </ProblemNotice>
      )}
      {failure && !pickerIsOpen && (
        <ProblemNotice tone="warn" title="The wallet is not connected." problem={failure.problem} />
      )}
      {unsaved && (
        <Notice tone="warn" title="This browser could not save a transaction.">
          Its storage is full or blocked. Copy the hash from Activity before you close this tab.
        </Notice>
      )}
    </div>
  );
}
