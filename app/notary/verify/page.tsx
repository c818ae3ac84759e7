import { Suspense } from 'react';
import { RequireContract } from '@/components/chain/RequireContract';
import { Verify } from '@/components/notary/records/Verify';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function VerifyPage() {
  return (
    <>
      <PageTitle>Verify a document</PageTitle>
      <SectionHeader section="notary" />
      <RequireContract name="notary" also={['verifier']} eager>
        <Suspense>
          <Verify />
        </Suspense>
      </RequireContract>
    </>
  );
}
