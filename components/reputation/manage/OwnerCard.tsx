import { lazy, Suspense } from 'react';
import { RoleDetail } from '@/components/chain/RoleDetail';
import { Card } from '@/components/ui/Card';
import { Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';

const Ownership = lazy(() => import('./Ownership'));

interface OwnerProps {
  owner: string;
  proposed?: string | null | undefined;
  viewer: string | undefined;
}

export function OwnerCard({ owner, proposed, viewer }: OwnerProps) {
  return (
    <Card title="Ownership">
      <Stack>
        <Details>
          <RoleDetail label="Owner" holder={owner} offeredTo={proposed} />
        </Details>
        {viewer !== owner && (
          <p className="text-muted">
            Connect as the owner to register activities and connect chains.
          </p>
        )}
        <Suspense>
          {viewer && [owner, proposed].includes(viewer) && (
            <Ownership me={viewer} offeredTo={proposed} />
          )}
        </Suspense>
      </Stack>
    </Card>
  );
}
