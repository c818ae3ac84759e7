import { Suspense } from 'react';
import { RequireContract } from '@/components/chain/RequireContract';
import { Manage } from '@/components/notary/manage/Manage';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ManagePage() {
  return (
    <>
      <PageTitle>Manage the notary</PageTitle>
      <SectionHeader section="notary" />
      <RequireContract name="notary" also={['verifier']} eager>
        <Suspense>
          <Manage />
        </Suspense>
      </RequireContract>
    </>
  );
}
