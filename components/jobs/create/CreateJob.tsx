import { lazy, Suspense, useState, type ReactNode } from 'react';
import { QueryView } from '@/components/chain/QueryView';
import { Card, Columns } from '@/components/ui/Card';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { useTerms } from '../hooks';
import type { FinishProps } from './Finish';

const Finish = lazy(() => import('./Finish'));

/** Its children are the fields that the plan comes from. Once there has been one, the rest appears. */
export function CreateJob({ children, ...props }: FinishProps & { children: ReactNode }) {
  const terms = useTerms();
  const [hasBeenWhole, setHasBeenWhole] = useState(false);
  if (props.plan.value && !hasBeenWhole) setHasBeenWhole(true);

  return (
    <Columns>
      <Stack>{children}</Stack>
      <QueryView query={terms}>
        {(known) =>
          hasBeenWhole ? (
            <Suspense fallback={<Skeleton />}>
              <Finish {...props} terms={known} />
            </Suspense>
          ) : (
            <Card title="As things stand">
              <p className="foreign">{props.plan.mistake}</p>
              <p className="mt-2 text-muted">
                Whether it is due, and what it costs, will show here.
              </p>
            </Card>
          )
        }
      </QueryView>
    </Columns>
  );
}
