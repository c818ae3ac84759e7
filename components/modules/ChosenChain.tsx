'use client';

import { Suspense, type ReactNode } from 'react';
import { useIdentity } from '@/components/chain/ContractFacts';
import { QueryView } from '@/components/chain/QueryView';
import { RequireContract } from '@/components/chain/RequireContract';
import { ChainField } from '@/components/ibc/ChainField';
import { ButtonLink } from '@/components/ui/Button';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Notice } from '@/components/ui/Notice';
import { Skeleton } from '@/components/ui/Skeleton';
import { useChoiceInUrl } from '@/components/ui/use-choice-in-url';
import { useChainQuery } from '@/context/chain-query';
import { OnChain, useNetwork } from '@/context/network';
import { modulesPath } from '@/lib/modules/names';
import { readRemoteHosts } from '@/lib/modules/registry';
import { useClient } from './hooks';

function OtherClient() {
  const client = useClient();
  const query = useChainQuery([client, 'remote hosts'], (rpc) => readRemoteHosts(rpc, client));
  return (
    <>
      <Notice tone="neutral">
        This client is not Orrery’s. It keeps no messages or modules that this page can list, and
        only its own modules can send through it.
      </Notice>
      <Card title="Connected hosts">
        <QueryView query={query}>
          {(hosts) => (
            <Details>
              {hosts.map(([name, address]) => (
                <Detail key={name} label={name} wide>
                  {address}
                </Detail>
              ))}
            </Details>
          )}
        </QueryView>
      </Card>
    </>
  );
}

function OurClient({ children }: { children: ReactNode }) {
  const { data } = useIdentity('ibcClient', useClient());
  return data && data.artifact !== 'ibc_client' ? <OtherClient /> : children;
}

interface ChosenChainProps {
  /** To another of this feature's pages, for the same chain. */
  link: { title: string; page?: string };
  /** A message belongs to one chain, so its page offers no choice. */
  fixed?: boolean;
  children: ReactNode;
}

function Chosen({ link, fixed, children }: ChosenChainProps) {
  const { rpc: home, rpcs } = useNetwork();
  const ids = rpcs.map(({ chain }) => chain.chainId);
  const [chainId, choose] = useChoiceInUrl('chain', [home.chain.chainId, ...ids]);
  const rpc = home.peer(chainId) ?? home;
  return (
    <OnChain key={chainId} rpc={rpc}>
      <div className="mb-4 flex items-end justify-between gap-4">
        {!fixed && (
          <div className="max-w-xs min-w-0 flex-1">
            <ChainField
              label="Chain"
              choices={rpcs}
              value={rpc}
              onChange={({ chain }) => choose(chain.chainId)}
            />
          </div>
        )}
        <ButtonLink href={modulesPath(rpc.chain, link.page)}>{link.title}</ButtonLink>
      </div>
      <RequireContract name="ibcClient" eager>
        <div className="flex flex-col gap-4">
          <OurClient>{children}</OurClient>
        </div>
      </RequireContract>
    </OnChain>
  );
}

/** Shows its children for the chain in the address bar, if that chain has our client. */
export function ChosenChain(props: ChosenChainProps) {
  return (
    <Suspense fallback={<Skeleton />}>
      <Chosen {...props} />
    </Suspense>
  );
}
