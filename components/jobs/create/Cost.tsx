import { AmountText } from '@/components/chain/AmountText';
import { Detail, Details } from '@/components/ui/Details';
import { formatAmount } from '@/lib/amount/format';
import { costOf, type NewJob } from '@/lib/jobs/messages';
import { cancellationFee, type Terms } from '@/lib/jobs/terms';
import { count } from '@/lib/text/words';

export function Cost({ terms, job }: { terms: Terms; job: NewJob }) {
  const { fees, rewards, total } = costOf(terms, job);
  const cancelling = { ...job.reward, units: cancellationFee(terms, job.reward.units) };
  return (
    <div className="flex flex-col gap-2 border-t pt-4">
      <Details>
        <Detail label="For the job to spend">
          {job.funds.map(formatAmount).join(' and ') || 'Nothing'}
        </Detail>
        <Detail label={`Rewards for ${count(Number(job.runs), 'run')}`}>
          <AmountText amount={rewards} />
        </Detail>
        <Detail label="Contract’s fees">
          <AmountText amount={fees} />
        </Detail>
        <Detail label="You pay now">
          <strong className="font-semibold">{total.map(formatAmount).join(' and ')}</strong>
        </Detail>
      </Details>
      <p className="text-xs text-muted">
        Unspent funds and rewards come back when it ends. Cancelling costs{' '}
        {formatAmount(cancelling)}. A run that fails still pays its reward.
      </p>
    </div>
  );
}
