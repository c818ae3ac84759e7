import { Mattr } from '@/components/mattr/Mattr';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function MattrPage() {
  return (
    <>
      <PageTitle>MATTR</PageTitle>
      <SectionHeader section="credentials" />
      <Mattr />
    </>
  );
}
