import { Frame } from '@/components/attestations/Frame';
import { Overview } from '@/components/attestations/Overview';
import { PageTitle } from '@/components/ui/PageTitle';

export default function AttestationsPage() {
  return (
    <>
      <PageTitle>Attestations</PageTitle>
      <Frame>
        <Overview />
      </Frame>
    </>
  );
}
