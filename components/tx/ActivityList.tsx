'use client';

import { useState } from 'react';
import { Button, ButtonLink } from '@/components/ui/Button';
import { CARD } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Notice } from '@/components/ui/Notice';
import { useActivity } from '@/context/activity';
import { count } from '@/lib/text/words';
import { ActivityItem } from './ActivityItem';
import { ExportButton } from './ExportButton';

const PAGE_SIZE = 25;

export function ActivityList() {
  const { records, unreadable } = useActivity();
  const [shown, setShown] = useState(PAGE_SIZE);

  return (
    <div className="flex flex-col gap-4">
      {unreadable > 0 && (
        <Notice tone="warn" title={`${count(unreadable, 'saved transaction')} cannot be shown.`}>
          The record is damaged, or was saved by a newer Orrery. It has been left as it is.
        </Notice>
      )}
      {records.length > 0 && <ExportButton records={records} />}
      {records.length === 0 ? (
        <EmptyState
          title="Nothing yet"
          action={<ButtonLink href="/polls">Vote in a poll</ButtonLink>}
        >
          A transaction is saved here before it is sent, so it is never lost to a reload.
        </EmptyState>
      ) : (
        <ul aria-label="Transactions" className={`${CARD} divide-y`}>
          {records.slice(0, shown).map((record) => (
            <ActivityItem key={record.hash} record={record} />
          ))}
        </ul>
      )}
      {records.length > shown && (
        <Button onClick={() => setShown(shown + PAGE_SIZE)}>Show older</Button>
      )}
    </div>
  );
}
