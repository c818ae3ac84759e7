'use client';

import { lazy } from 'react';
import { QueryView } from '@/components/chain/QueryView';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { ActionColumns } from '@/components/ui/ActionColumns';
import { Card } from '@/components/ui/Card';
import { useAccount } from '@/context/wallet/provider';
import { useIndexVault } from '../hooks';
import { FundsCard } from './FundsCard';
import { SharesCard } from './SharesCard';
import { TermsCard } from './TermsCard';

const Actions = lazy(() => import('./Actions'));

export function IndexVaultView() {
  const isConnected = useAccount() !== undefined;
  return (
    <QueryView query={useIndexVault()}>
      {(vault) => (
        <ActionColumns
          position={isConnected && <SharesCard vault={vault} />}
          action={
            <Card title="Move coins">
              <WalletOnly to="deposit and withdraw">
                {(me) => <Actions me={me} vault={vault} />}
              </WalletOnly>
            </Card>
          }
        >
          <FundsCard vault={vault} />
          <TermsCard vault={vault} />
        </ActionColumns>
      )}
    </QueryView>
  );
}
