import { type ReactNode } from 'react';
import { useIdentity } from '@/components/chain/ContractFacts';
import { QueryView } from '@/components/chain/QueryView';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Notice } from '@/components/ui/Notice';
import { useChainQuery } from '@/context/chain-query';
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

/** Shows its children unless the chain's client is other code, of which it shows what it can. */
export function OurClient({ children }: { children: ReactNode }) {
  const { data } = useIdentity('ibcClient', useClient());
  return data && data.artifact !== 'ibc_client' ? <OtherClient /> : children;
}
