import { useContract } from '@/components/chain/RequireContract';
import { Notice } from '@/components/ui/Notice';
import { isOurs } from '@/lib/polls/queries';

export function OtherCodeNotice() {
  if (isOurs(useContract('polls'))) return null;
  return (
    <div className="mb-4">
      <Notice tone="warn" title="These polls may not be safe from tampering.">
        Their contract is not Orrery’s. The original lets anyone replace a poll, and wipe its votes,
        by reusing its link name.
      </Notice>
    </div>
  );
}
