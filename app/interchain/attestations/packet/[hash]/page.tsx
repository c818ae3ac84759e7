import { Frame } from '@/components/attestations/Frame';
import { PacketCheck } from '@/components/attestations/PacketCheck';
import { PageTitle } from '@/components/ui/PageTitle';

export default function PacketPage() {
  return (
    <>
      <PageTitle>Is this packet attested?</PageTitle>
      <Frame>
        <PacketCheck />
      </Frame>
    </>
  );
}
