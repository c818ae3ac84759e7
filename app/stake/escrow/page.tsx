import { RequireContract } from '@/components/chain/RequireContract';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { EscrowView } from '@/components/stake/escrow/EscrowView';
import { PageTitle } from '@/components/ui/PageTitle';

export default function EscrowPage() {
  return (
    <>
      <PageTitle>Vote escrow</PageTitle>
      <SectionHeader section="stake">
        Stake a token for voting power, which earns rewards and cannot be transferred.
      </SectionHeader>
      <RequireContract name="veFund" also={['veToken']} eager>
        <EscrowView />
      </RequireContract>
    </>
  );
}
