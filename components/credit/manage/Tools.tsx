import { CloseFactorForm } from '@/components/lend/credit';
import { EmptyState } from '@/components/ui/EmptyState';
import { ToolCard } from '@/components/ui/ToolCard';
import { setCloseFactor } from '@/lib/credit/admin/messages';
import { CoinsForm } from './CoinsForm';
import { OwnerForms, rolesOf } from './OwnerForms';
import { PoolForm } from './PoolForm';
import type { ToolProps } from './tool';
import { VaultForm } from './VaultForm';

function CloseFactor({ world, me }: ToolProps) {
  return (
    <CloseFactorForm
      current={world.closeFactor}
      message={(value) => setCloseFactor(world.manager, me, value)}
    />
  );
}

export default function Tools(props: ToolProps) {
  const { world, pools, me } = props;
  const isOwner = world.owner === me;
  const tools = [
    ['Coins', CoinsForm, isOwner],
    ['Vaults', VaultForm, isOwner && world.vaults.length > 0],
    ['Close factor', CloseFactor, isOwner],
    ['New pool', PoolForm, pools?.owner === me],
    ['Roles', OwnerForms, rolesOf(props).length > 0],
  ] as const;
  const none = pools && (
    <EmptyState title="This account has no role">
      Only the owners listed here can change these settings.
    </EmptyState>
  );
  return <ToolCard tools={tools} props={props} none={none} />;
}
