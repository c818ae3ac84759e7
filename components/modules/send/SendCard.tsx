import { lazy, Suspense, useState } from 'react';
import { MissingContract } from '@/components/chain/MissingContract';
import { Card } from '@/components/ui/Card';
import { SelectField } from '@/components/ui/Field';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { Tabs } from '@/components/ui/Tabs';
import { useSelect } from '@/components/ui/use-select';
import { useNetwork } from '@/context/network';
import { hostTitle } from '@/lib/modules/names';
import type { Host } from '@/lib/modules/registry';
import { PollForm } from './PollForm';

const QueryForm = lazy(async () => ({ default: (await import('./QueryForm')).QueryForm }));

const TABS = [
  { value: 'vote', label: 'Vote' },
  { value: 'tally', label: 'Read a tally' },
  { value: 'query', label: 'Query' },
] as const;

export function SendCard({ hosts }: { hosts: readonly Host[] }) {
  const { rpc, chain } = useNetwork();
  const [tab, setTab] = useState<(typeof TABS)[number]['value']>('vote');
  const [host, hostField] = useSelect(hosts, ({ chain: name }) => ({
    value: name,
    label: hostTitle(rpc, name),
  }));
  if (!chain.contracts.remotePolls) return <MissingContract name="remotePolls" />;
  if (!host) return null;
  return (
    <Card title="Send">
      <Stack>
        <Tabs label="What to send" tabs={TABS} value={tab} onChange={setTab} />
        <SelectField label="To" {...hostField} />
        <Suspense key={host.chain} fallback={<Skeleton />}>
          {tab === 'query' ? (
            <QueryForm host={host} />
          ) : (
            <PollForm host={host} isVote={tab === 'vote'} />
          )}
        </Suspense>
      </Stack>
    </Card>
  );
}
