import { Suspense, type ReactNode } from 'react';
import { RoleDetail } from '@/components/chain/RoleDetail';
import { Details } from '@/components/ui/Details';
import { Skeleton } from '@/components/ui/Skeleton';
import { useAccount } from '@/context/wallet/provider';

interface RoleProps {
  name: string;
  holder: string | null;
  /** Completes “Only that account can …”. */
  to: string;
  /** The forms, which only the holder is shown. They may load lazily. */
  children: (holder: string) => ReactNode;
}

export function Role({ name, holder, to, children }: RoleProps) {
  const isMine = useAccount()?.address === holder;
  return (
    <>
      <Details>
        <RoleDetail label={name} holder={holder} />
      </Details>
      {holder && isMine ? (
        <Suspense fallback={<Skeleton />}>{children(holder)}</Suspense>
      ) : (
        <p className="text-muted">
          {holder ? 'Only that account' : 'Nobody'} can {to}.
        </p>
      )}
    </>
  );
}
