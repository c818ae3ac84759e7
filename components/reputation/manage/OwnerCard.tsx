import { lazy, Suspense } from 'react';
import { Address } from '@/components/chain/Address';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';

const Handover = lazy(() => import('./Handover'));

export interface OwnerProps {
  owner: string;
  proposed?: string | null | undefined;
  viewer: string | undefined;
}

export function OwnerCard(props: OwnerProps) {
  const { owner, proposed, viewer } = props;
  return (
    <Card title="Owner">
      <Stack>
        <Details>
          <Detail label="Address">
            <Address address={owner} />
          </Detail>
          {proposed && (
            <Detail label="Proposed">
              <Address address={proposed} />
            </Detail>
          )}
        </Details>
        {viewer !== owner && (
          <p className="text-muted">
            Connect as the owner to register activities and connect chains.
          </p>
        )}
        <Suspense>{viewer && <Handover {...props} viewer={viewer} />}</Suspense>
      </Stack>
    </Card>
  );
}
