import { Address } from '@/components/chain/Address';
import { AmountText } from '@/components/chain/AmountText';
import { Time } from '@/components/chain/Time';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { useNetwork } from '@/context/network';
import { assetOf } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import { expiryOf, type Job } from '@/lib/jobs/queries';
import { useBalances, useTerms } from '../hooks';

export function JobFacts({ job }: { job: Job }) {
  const { chain } = useNetwork();
  const terms = useTerms().data;
  const funds = useBalances(job.account).data;
  const isPending = job.status === 'pending';
  return (
    <Card title={`Job ${job.id}`}>
      <Details>
        <Detail label="Funds">
          {funds ? funds.map(formatAmount).join(' and ') || 'None' : '…'}
        </Detail>
        {terms && (
          <Detail label="Reward a run">
            <AmountText amount={{ units: job.reward, asset: assetOf(chain, terms.fee_denom) }} />
          </Detail>
        )}
        {isPending && job.rewards_left !== undefined && !job.funding_account && (
          <Detail label="Runs left">
            {job.recurring ? String(job.rewards_left / job.reward) : '1'}
          </Detail>
        )}
        {isPending && (
          <Detail label="Expires">
            <Time millis={Number(expiryOf(job)) * 1_000} />
          </Detail>
        )}
        <Detail label="Owner">
          <Address address={job.owner} />
        </Detail>
        <Detail label="Its account">
          <Address address={job.account} />
        </Detail>
        {job.funding_account && (
          <Detail label="Funding account">
            <Address address={job.funding_account} />
          </Detail>
        )}
        <Detail label="Executors">
          {job.executors.length === 0 && 'Anyone'}
          {job.executors.map((address, position) => (
            <div key={position}>
              <Address address={address} />
            </div>
          ))}
        </Detail>
        {job.labels.length > 0 && <Detail label="Labels">{job.labels.join(', ')}</Detail>}
      </Details>
    </Card>
  );
}
