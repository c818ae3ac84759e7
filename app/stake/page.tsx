import { RequireContract } from '@/components/chain/RequireContract';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PoolView } from '@/components/stake/pool/PoolView';
import { PageTitle } from '@/components/ui/PageTitle';

export default function StakePage() {
  return (
    <>
      <PageTitle>Stake</PageTitle>
      <SectionHeader section="stake" />
      <RequireContract name="staking" also={['stakingRewards']} eager>
        <PoolView />
      </RequireContract>
    </>
  );
}
