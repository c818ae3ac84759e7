import type { ReactNode } from 'react';
import { RequireContract } from '@/components/chain/RequireContract';
import { PageHeader } from '@/components/ui/PageHeader';
import { SectionLinks } from '@/components/ui/SectionLinks';

const LINKS = [
  { href: '/interchain/attestations', title: 'Clients' },
  { href: '/interchain/attestations/manage', title: 'Register and manage' },
];

export function Frame({ children }: { children: ReactNode }) {
  return (
    <>
      <PageHeader title="Attestations">
        Attestators sign what another chain has sent. This checks packets beside the chain’s own
        light client and does not replace it: that takes vote extensions, which need a chain’s own
        binary.
      </PageHeader>
      <SectionLinks links={LINKS} />
      <RequireContract name="attestation" eager>
        {children}
      </RequireContract>
    </>
  );
}
