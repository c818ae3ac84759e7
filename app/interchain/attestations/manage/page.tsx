import { Frame } from '@/components/attestations/Frame';
import { Manage } from '@/components/attestations/Manage';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ManagePage() {
  return (
    <>
      <PageTitle>Manage attestations</PageTitle>
      <Frame>
        <Manage />
      </Frame>
    </>
  );
}
