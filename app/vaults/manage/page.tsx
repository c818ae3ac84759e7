import { RequireContract } from '@/components/chain/RequireContract';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';
import { Stack } from '@/components/ui/Stack';
import { ManageIndexVault } from '@/components/vaults/manage/ManageIndexVault';
import { ManageSimpleVault } from '@/components/vaults/manage/ManageSimpleVault';
import { VaultFacts } from '@/components/vaults/VaultFacts';

export default function ManageVaultsPage() {
  return (
    <>
      <PageTitle>Manage the vaults</PageTitle>
      <SectionHeader section="vaults">
        For the index vault’s managers and the simple vault’s owner.
      </SectionHeader>
      <Stack>
        <RequireContract name="indexVault" eager ownFacts>
          <ManageIndexVault />
        </RequireContract>
        <RequireContract name="vault" eager ownFacts>
          <ManageSimpleVault />
        </RequireContract>
      </Stack>
      <VaultFacts names={['indexVault', 'vault']} />
    </>
  );
}
