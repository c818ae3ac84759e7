import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { Card } from '@/components/ui/Card';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { HoldingRow } from './HoldingRow';
import { isLoading, type Part } from './use-parts';

/** Of one feature, so that a hundred invoices do not bury a stake. */
const ROWS_AT_FIRST = 4;

interface ChainCardProps {
  title: string;
  aside?: ReactNode;
  /** Those of one chain. */
  parts: readonly Part[];
  empty: ReactNode;
}

export function ChainCard({ title, aside, parts, empty }: ChainCardProps) {
  const [showsAll, setShowsAll] = useState(false);
  const rows = parts.flatMap(({ surveyed, findings }) =>
    (findings?.holdings ?? []).map((holding, position) => ({
      key: `${surveyed.href} ${position}`,
      holding,
      position,
    })),
  );
  const shown = rows.filter(({ position }) => showsAll || position < ROWS_AT_FIRST);
  const isChecking = parts.some(isLoading);

  return (
    <Card {...{ title, aside }}>
      <Stack>
        {rows.length > 0 && (
          <ul className="divide-y">
            {shown.map(({ key, holding }) => (
              <HoldingRow key={key} holding={holding} />
            ))}
          </ul>
        )}
        {rows.length > shown.length && (
          <Button onClick={() => setShowsAll(true)}>Show all {rows.length}</Button>
        )}
        {isChecking && <Skeleton rows={1} />}
        {!isChecking && parts.some(({ problem }) => problem) ? (
          <p className="text-muted">Some of this could not be read.</p>
        ) : (
          !isChecking && rows.length === 0 && <p className="text-muted">{empty}</p>
        )}
      </Stack>
    </Card>
  );
}
