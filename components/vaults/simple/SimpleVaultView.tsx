'use client';

import { lazy, Suspense } from 'react';
import { QueryView } from '@/components/chain/QueryView';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { ActionColumns } from '@/components/ui/ActionColumns';
import { Card } from '@/components/ui/Card';
import { useAccount } from '@/context/wallet/provider';
import { useSimpleVault } from '../hooks';
import { StrategyCard } from './StrategyCard';

const Balances = lazy(() => import('./Balances'));
const Actions = lazy(() => import('./Actions'));

export function SimpleVaultView() {
  const me = useAccount()?.address;
  return (
    <QueryView query={useSimpleVault()}>
      {(vault) => (
        <ActionColumns
          position={<Suspense>{me && <Balances me={me} vault={vault} />}</Suspense>}
          action={
            <Card title="Move coins">
              <WalletOnly to="deposit and withdraw">
                {(sender) => <Actions me={sender} vault={vault} />}
              </WalletOnly>
            </Card>
          }
        >
          <StrategyCard vault={vault} />
        </ActionColumns>
      )}
    </QueryView>
  );
}
