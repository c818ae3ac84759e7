'use client';

import { QueryView } from '@/components/chain/QueryView';
import { Card, Columns } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Stack } from '@/components/ui/Stack';
import { chainName } from '@/config/network';
import { OnChain, useNetwork } from '@/context/network';
import { hostRpc, hostTitle } from '@/lib/modules/names';
import type { Host } from '@/lib/modules/registry';
import { useClient, useHosts } from './hooks';
import { HostBadge, HostFacts } from './HostFacts';
import { MessageList } from './MessageList';
import { ModuleList } from './ModuleList';
import { SendCard } from './send/SendCard';

function HostCard({ host }: { host: Host }) {
  const { rpc } = useNetwork();
  const remote = hostRpc(rpc, host.chain);
  return (
    <Card title={`Host: ${hostTitle(rpc, host.chain)}`} aside={<HostBadge host={host} />}>
      <Stack>
        <HostFacts host={host} />
        {remote ? (
          <OnChain rpc={remote}>
            <ModuleList client={host.address} />
          </OnChain>
        ) : (
          <p className="text-muted">The network lacks this chain, so its modules are not shown.</p>
        )}
      </Stack>
    </Card>
  );
}

export function Overview() {
  const { chain } = useNetwork();
  const client = useClient();
  const query = useHosts();
  return (
    <Columns>
      <Stack>
        <QueryView query={query}>
          {(hosts) =>
            hosts.length > 0 ? (
              <SendCard hosts={hosts} />
            ) : (
              <EmptyState title="No chain is connected">
                The client’s owner connects one under Manage.
              </EmptyState>
            )
          }
        </QueryView>
        <MessageList />
      </Stack>
      <Stack>
        {query.data?.map((host) => (
          <HostCard key={host.chain} host={host} />
        ))}
        <Card title={`Modules on ${chainName(chain)}`}>
          <ModuleList client={client} />
        </Card>
      </Stack>
    </Columns>
  );
}
