import { useState } from 'react';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import { Tabs } from '@/components/ui/Tabs';
import { useNetwork } from '@/context/network';
import { assetOf } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import { send } from '@/lib/bank';
import { countField } from '@/lib/jobs/draft/fields';
import { attempt } from '@/lib/jobs/engine/mistake';
import { cancelJob, fundJob, updateJob, withdrawCoins } from '@/lib/jobs/messages';
import type { Job } from '@/lib/jobs/queries';
import { cancellationFee } from '@/lib/jobs/terms';
import { CheckedField, CoinField } from '../create/fields';
import { useBalances, useJobs, useTerms } from '../hooks';
import { useCoin } from '../create/use-coin';
import { useWording, WordingFields } from '../WordingFields';

const TABS = [
  { value: 'edit', label: 'Edit' },
  { value: 'top-up', label: 'Top up' },
  { value: 'cancel', label: 'Cancel' },
];

/** The most that one withdrawal takes, since anyone can send an account junk. */
const MAX_DENOMS = 20;

function useFeeAmount() {
  const { chain } = useNetwork();
  const terms = useTerms().data;
  return (
    terms && { terms, of: (units: bigint) => ({ units, asset: assetOf(chain, terms.fee_denom) }) }
  );
}

function EditForm({ job }: { job: Job }) {
  const jobs = useJobs();
  const { field, wording, blockedBy } = useWording({
    name: job.name,
    description: job.description,
    labels: job.labels,
  });
  const isSame =
    JSON.stringify(Object.values(wording)) ===
    JSON.stringify([job.name, job.description, job.labels]);
  const messages = isSame
    ? 'Change something first.'
    : (blockedBy ?? [updateJob(jobs, job.owner, job.id, wording)]);
  return (
    <TransactionForm messages={messages} action="Review changes">
      <WordingFields field={field} />
      <p className="text-xs text-muted">To change what it does, cancel it and create another.</p>
    </TransactionForm>
  );
}

function TopUpForm({ job }: { job: Job }) {
  const [jobs, fee, coin] = [useJobs(), useFeeAmount(), useCoin()];
  const [runs, setRuns] = useState('');
  const built = attempt(() => [
    ...(coin.value.amount.trim() ? [send(job.owner, job.account, coin.read())] : []),
    ...(runs.trim() && fee
      ? [fundJob(jobs, job.owner, job.id, fee.of(job.reward * countField(runs)))]
      : []),
  ]);
  function clear() {
    setRuns('');
    coin.onChange({ ...coin.value, amount: '' });
  }
  return (
    <TransactionForm
      messages={built.value?.length ? built.value : (built.mistake ?? 'Enter what to add.')}
      action="Review top-up"
      onSent={clear}
    >
      <CoinField label="More funds" {...coin} />
      {job.recurring && job.rewards_left !== undefined && (
        <CheckedField
          label="More runs"
          inputMode="numeric"
          value={runs}
          onChange={setRuns}
          read={countField}
        />
      )}
    </TransactionForm>
  );
}

function CancelForm({ job }: { job: Job }) {
  const [jobs, fee] = [useJobs(), useFeeAmount()];
  return (
    <TransactionForm messages={[cancelJob(jobs, job.owner, job.id)]} action="Review cancellation">
      <p>
        Its funds and unspent rewards come back to you
        {fee && `, less a fee of ${formatAmount(fee.of(cancellationFee(fee.terms, job.reward)))}`}.
      </p>
    </TransactionForm>
  );
}

export function OwnerActions({ job }: { job: Job }) {
  const [tab, setTab] = useState('edit');
  const left = useBalances(job.account).data?.slice(0, MAX_DENOMS) ?? [];
  if (job.status === 'pending') {
    return (
      <Card title="Manage">
        <Stack>
          <Tabs label="Manage" tabs={TABS} value={tab} onChange={setTab} />
          {tab === 'edit' && <EditForm job={job} />}
          {tab === 'top-up' && <TopUpForm job={job} />}
          {tab === 'cancel' && <CancelForm job={job} />}
        </Stack>
      </Card>
    );
  }
  if (left.length === 0) return null;
  const denoms = left.map(({ asset }) => asset.denom);
  return (
    <Card title="Left in its account">
      <TransactionForm
        messages={[withdrawCoins(job.account, job.owner, denoms)]}
        action="Review withdrawal"
      >
        <p className="foreign">{left.map(formatAmount).join(' and ')}</p>
      </TransactionForm>
    </Card>
  );
}
