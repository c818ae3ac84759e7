import { RequireContract } from '@/components/chain/RequireContract';
import { Liquidatable } from '@/components/credit/Liquidatable';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function LiquidatablePage() {
  return (
    <>
      <PageTitle>Liquidatable accounts</PageTitle>
      <SectionHeader section="credit" />
      <RequireContract name="creditManager" also={['accountNft']} eager>
        <Liquidatable />
      </RequireContract>
    </>
  );
}
