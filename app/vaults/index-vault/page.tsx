import { RequireContract } from '@/components/chain/RequireContract';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';
import { IndexVaultView } from '@/components/vaults/index-vault/IndexVaultView';
import { VaultFacts } from '@/components/vaults/VaultFacts';

export default function IndexVaultPage() {
  return (
    <>
      <PageTitle>Index vault</PageTitle>
      <SectionHeader section="vaults">
        Hold shares of a basket of coins, which its manager lends to Red Bank.
      </SectionHeader>
      <RequireContract name="indexVault" eager ownFacts>
        <IndexVaultView />
      </RequireContract>
      <VaultFacts names={['indexVault']} />
    </>
  );
}
