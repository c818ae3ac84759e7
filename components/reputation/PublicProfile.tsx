'use client';

import { QueryView } from '@/components/chain/QueryView';
import { usePathSegments } from '@/components/chain/use-path-segments';
import { EmptyState } from '@/components/ui/EmptyState';
import { useNetwork } from '@/context/network';
import { parseSubject } from '@/lib/reputation/subject';
import { useDidId } from './hooks';
import { ProfileView } from './ProfileView';

function ByAddress({ address, chainIds }: { address: string; chainIds: string[] }) {
  return (
    <QueryView query={useDidId(address, chainIds)}>
      {(didId) =>
        didId ? (
          <ProfileView didId={didId} />
        ) : (
          <EmptyState title="No DID">{address} is not linked to one.</EmptyState>
        )
      }
    </QueryView>
  );
}

export function PublicProfile() {
  const subject = parseSubject(usePathSegments()[1] ?? '', useNetwork().network.chains);
  switch (subject.kind) {
    case 'did':
      return <ProfileView didId={subject.text} />;
    case 'address':
      return <ByAddress address={subject.text} chainIds={subject.chainIds} />;
    case 'invalid':
      return <EmptyState title="That is not a DID">{subject.reason}</EmptyState>;
  }
}
