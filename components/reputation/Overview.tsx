'use client';

import { lazy } from 'react';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { Columns } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import { useAccount } from '@/context/wallet/provider';
import { Catalogue } from './Catalogue';
import { FindProfile } from './FindProfile';

const OwnReputation = lazy(() => import('./OwnReputation'));

export function Overview() {
  const account = useAccount();
  return (
    <Stack>
      <WalletOnly to="create a DID and see your score">
        {(address) => <OwnReputation address={address} />}
      </WalletOnly>
      <Columns>
        {!account && <Catalogue />}
        <FindProfile />
      </Columns>
    </Stack>
  );
}
