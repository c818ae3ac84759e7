import { HolderWallet } from '@/components/credentials/wallet/HolderWallet';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function CredentialsPage() {
  return (
    <>
      <PageTitle>Credentials</PageTitle>
      <SectionHeader section="credentials" />
      <HolderWallet />
    </>
  );
}
