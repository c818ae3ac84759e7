import { Suspense } from 'react';
import { RequireContract } from '@/components/chain/RequireContract';
import { Records } from '@/components/notary/records/Records';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function RecordsPage() {
  return (
    <>
      <PageTitle>Notarised records</PageTitle>
      <SectionHeader section="notary" />
      <RequireContract name="notary" eager>
        <Suspense>
          <Records />
        </Suspense>
      </RequireContract>
    </>
  );
}
