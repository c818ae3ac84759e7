import { RequireContract } from '@/components/chain/RequireContract';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';
import { SimpleVaultView } from '@/components/vaults/simple/SimpleVaultView';
import { VaultFacts } from '@/components/vaults/VaultFacts';

export default function SimpleVaultPage() {
  return (
    <>
      <PageTitle>Vaults</PageTitle>
      <SectionHeader section="vaults" />
      <RequireContract name="vault" eager ownFacts>
        <SimpleVaultView />
      </RequireContract>
      <VaultFacts names={['vault']} />
    </>
  );
}
