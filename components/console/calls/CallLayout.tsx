import { lazy, Suspense, type ReactNode } from 'react';
import { Card, Columns } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import type { Call } from '@/lib/console/call';

const CallExport = lazy(() => import('./CallExport'));

export interface CallLayoutProps<Kind extends Call> {
  /** The call, or what must be done before there is one. */
  call: Kind | string;
  /** Stands above the snippets. */
  aside?: ReactNode;
  children: ReactNode;
}

export function CallLayout({ call, aside, children }: CallLayoutProps<Call>) {
  const waiting = (
    <Card title="Use it elsewhere">
      <p className="text-muted">A finished call can be copied as a link, a command or CosmJS.</p>
    </Card>
  );
  return (
    <Columns>
      <Card>{children}</Card>
      <Stack>
        {aside}
        <Suspense fallback={waiting}>
          {typeof call === 'string' ? waiting : <CallExport call={call} />}
        </Suspense>
      </Stack>
    </Columns>
  );
}
