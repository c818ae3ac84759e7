import { Suspense } from 'react';
import { RequireContract } from '@/components/chain/RequireContract';
import { Notarise } from '@/components/notary/notarise/Notarise';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function NotarisePage() {
  return (
    <>
      <PageTitle>Notary</PageTitle>
      <SectionHeader section="notary" />
      <RequireContract name="notary" also={['verifier']} eager>
        <Suspense>
          <Notarise />
        </Suspense>
      </RequireContract>
    </>
  );
}
