import type { ReactNode } from 'react';
import { RequireContract } from '@/components/chain/RequireContract';
import { SectionHeader } from '@/components/shell/SectionHeader';

export function Frame({ children }: { children: ReactNode }) {
  return (
    <>
      <SectionHeader section="attestations" />
      <RequireContract name="attestation" eager>
        {children}
      </RequireContract>
    </>
  );
}
