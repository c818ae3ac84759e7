'use client';

import { lazy } from 'react';
import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { RoleDetail } from '@/components/chain/RoleDetail';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { Card, Columns } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { ROLES } from '@/lib/lend/bank';
import { formatPercent } from '@/lib/lend/format';
import { useBank } from '../hooks';

const Tools = lazy(() => import('./Tools'));

export function Manage() {
  return (
    <QueryView query={useBank()}>
      {(bank) => (
        <Columns>
          <WalletOnly to="use a role of yours">{(me) => <Tools bank={bank} me={me} />}</WalletOnly>
          <Card title="Who holds what">
            <Details>
              {ROLES.map(({ role, title }) => {
                const { holder, proposed } = bank.roles[role];
                return <RoleDetail key={role} label={title} holder={holder} offeredTo={proposed} />;
              })}
              <Detail label="Reserve goes to">
                <Address address={bank.reserveReceiver} />
              </Detail>
              <Detail label="Close factor">{formatPercent(bank.closeFactor)}</Detail>
            </Details>
          </Card>
        </Columns>
      )}
    </QueryView>
  );
}
