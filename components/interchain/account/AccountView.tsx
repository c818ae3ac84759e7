'use client';

import { lazy, Suspense } from 'react';
import { Address } from '@/components/chain/Address';
import { ContractFacts } from '@/components/chain/ContractFacts';
import { QueryView } from '@/components/chain/QueryView';
import { SaveButton } from '@/components/chain/SaveButton';
import { usePathSegments } from '@/components/chain/use-path-segments';
import { Columns } from '@/components/ui/Card';
import { Notice } from '@/components/ui/Notice';
import { PageHeader } from '@/components/ui/PageHeader';
import { Stack } from '@/components/ui/Stack';
import { OnChain } from '@/context/network';
import { useAccount } from '@/context/wallet/provider';
import { useController } from '../hooks';
import { ChannelCard } from './ChannelCard';
import { History } from './History';
import { RemoteHoldings } from './RemoteHoldings';

const Composer = lazy(() => import('../actions/Composer'));
const OwnerSettings = lazy(() => import('./OwnerSettings'));

export function AccountView() {
  const address = (usePathSegments()[2] ?? '').toLowerCase();
  const me = useAccount()?.address;

  return (
    <QueryView query={useController(address)}>
      {({ controller, handshake }) => {
        const { account, owner, offer } = controller;
        const host = handshake?.host.rpc;
        return (
          <>
            <PageHeader title={`Account on ${handshake?.host.name ?? 'another chain'}`}>
              Owned by {owner === me ? 'you' : owner ? <Address address={owner} /> : 'nobody'}
            </PageHeader>
            <Columns>
              <Stack>
                {handshake && !host && (
                  <Notice tone="warn" title="Orrery cannot tell which chain this account is on.">
                    Its connection is not one that the network file vouches for, so its address may
                    not be its owner’s. Do not fund it.
                  </Notice>
                )}
                {account && host && (
                  <OnChain rpc={host}>
                    <RemoteHoldings address={account.address} />
                  </OnChain>
                )}
                <Suspense>
                  {account && host && me && me === owner && (
                    <Composer
                      key={me}
                      {...{ controller, host }}
                      isOpen={handshake.near.state === 'Open'}
                      account={account.address}
                      owner={me}
                    />
                  )}
                </Suspense>
                {account && <History controller={address} />}
              </Stack>
              <Stack>
                <ChannelCard controller={controller} handshake={handshake} />
                <Suspense>
                  {me && (me === owner || me === offer?.to) && (
                    <OwnerSettings key={me} controller={controller} me={me} />
                  )}
                </Suspense>
                <SaveButton list="controllers" address={address} />
              </Stack>
            </Columns>
            <ContractFacts contracts={{ controller: address }} />
          </>
        );
      }}
    </QueryView>
  );
}
