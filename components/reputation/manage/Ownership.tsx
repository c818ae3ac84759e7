import { Handover } from '@/components/tx/Handover';
import { acceptOwnership, proposeOwner } from '@/lib/reputation/messages';
import { useManager } from '../hooks';

/** For the owner, and for whoever the manager is offered to. */
export default function Ownership({ me, offeredTo }: { me: string; offeredTo?: string | null }) {
  const manager = useManager();
  return (
    <Handover
      me={me}
      offeredTo={offeredTo}
      offer={(to) => proposeOwner(manager, me, to)}
      withdraw={proposeOwner(manager, me, null)}
      accept={acceptOwnership(manager, me)}
    />
  );
}
