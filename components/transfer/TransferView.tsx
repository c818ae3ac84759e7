'use client';

import { lazy } from 'react';
import { HashForm } from '@/components/ibc/HashForm';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { Card, Columns } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import { txPath } from '@/lib/text/tx-hash';
import { RecentTransfers } from './RecentTransfers';

const TransferForm = lazy(() => import('./TransferForm'));

export function TransferView() {
  return (
    <Columns>
      <Card title="Send">
        <WalletOnly to="send coins">{() => <TransferForm />}</WalletOnly>
      </Card>
      <Stack>
        <RecentTransfers />
        <Card title="Follow a transfer">
          <HashForm
            hint="Of a transfer made anywhere, on any of this network’s chains. An explorer’s link works too."
            action="Follow"
            pathOf={txPath}
          />
        </Card>
      </Stack>
    </Columns>
  );
}
