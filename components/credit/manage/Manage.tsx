'use client';

import { lazy } from 'react';
import { QueryView } from '@/components/chain/QueryView';
import { RoleDetail } from '@/components/chain/RoleDetail';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { Card, Columns } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { readPoolsOwner } from '@/lib/credit/admin/pools-owner';
import type { World } from '@/lib/credit/world';
import { formatPercent } from '@/lib/lend';
import { useWorld } from '../hooks';
import { Coins, Pools, Vaults } from './Lists';

const Tools = lazy(() => import('./Tools'));

function Settings({ world }: { world: World }) {
  const { swapper, owner, proposedOwner } = world;
  const query = useChainQuery([swapper, 'owner'], (rpc) => readPoolsOwner(rpc, swapper));
  return (
    <Columns>
      <Stack>
        <WalletOnly to="use a role of yours">
          {(me) => <Tools world={world} pools={query.data} me={me} />}
        </WalletOnly>
        <Coins world={world} />
        <Pools world={world} />
      </Stack>
      <Stack>
        <Card title="Who holds what">
          <QueryView query={query}>
            {(pools) => (
              <Details>
                <RoleDetail label="Manager’s owner" holder={owner} offeredTo={proposedOwner} />
                <RoleDetail
                  label="Pools’ owner"
                  holder={pools.owner}
                  offeredTo={pools.proposedOwner}
                />
                <Detail label="Close factor">{formatPercent(world.closeFactor)}</Detail>
                <Detail label="Unlocks at a time">{world.maxUnlocking}</Detail>
              </Details>
            )}
          </QueryView>
        </Card>
        <Vaults world={world} />
      </Stack>
    </Columns>
  );
}

export function Manage() {
  return <QueryView query={useWorld()}>{(world) => <Settings world={world} />}</QueryView>;
}
