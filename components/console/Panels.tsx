import { Activity, lazy, Suspense, useState } from 'react';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { Tabs } from '@/components/ui/Tabs';
import type { Facts } from '@/lib/console/facts';
import type { Filling, readLink } from '@/lib/console/link';
import { LinkNotice } from './LinkNotice';

export interface PanelProps {
  facts: Facts;
  /** Given only to the panel that the link is for. */
  filling: Filling | undefined;
}

const PANELS = [
  { value: 'facts', label: 'Facts', Panel: lazy(() => import('./facts/FactsPanel')) },
  { value: 'state', label: 'State', Panel: lazy(() => import('./facts/StatePanel')) },
  { value: 'query', label: 'Query', Panel: lazy(() => import('./calls/QueryPanel')) },
  { value: 'execute', label: 'Execute', Panel: lazy(() => import('./calls/ExecutePanel')) },
  { value: 'migrate', label: 'Migrate', Panel: lazy(() => import('./calls/MigratePanel')) },
  { value: 'admin', label: 'Admin', Panel: lazy(() => import('./calls/AdminPanel')) },
];

/** A panel loads when it is first opened, and keeps what was typed while another is shown. */
export function Panels({ facts, link }: { facts: Facts; link: ReturnType<typeof readLink> }) {
  const linked = PANELS.find(({ value }) => link.filling?.kind.endsWith(value))?.value;
  const [opened, setOpened] = useState([linked ?? 'facts']);
  const shown = opened.at(-1);
  return (
    <Stack>
      <Tabs
        label="Console"
        tabs={PANELS}
        value={shown}
        onChange={(next) => setOpened([...opened.filter((value) => value !== next), next])}
      />
      {(link.mistake !== undefined || shown === linked) && <LinkNotice {...link} />}
      {PANELS.filter(({ value }) => opened.includes(value)).map(({ value, Panel }) => (
        <Activity key={value} mode={value === shown ? 'visible' : 'hidden'}>
          <Suspense fallback={<Skeleton />}>
            <Panel facts={facts} filling={value === linked ? link.filling : undefined} />
          </Suspense>
        </Activity>
      ))}
    </Stack>
  );
}
