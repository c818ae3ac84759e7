import { Desk } from '@/components/credentials/desk/Desk';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function IssuePage() {
  return (
    <>
      <PageTitle>Issuer’s desk</PageTitle>
      <SectionHeader section="credentials" />
      <Desk />
    </>
  );
}
