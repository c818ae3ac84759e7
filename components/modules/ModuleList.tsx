import type { ReactNode } from 'react';
import { Address } from '@/components/chain/Address';
import { PagedView } from '@/components/chain/PagedView';
import { Badge } from '@/components/ui/Badge';
import { chainName } from '@/config/network';
import { useChainPages } from '@/context/chain-pages';
import { useNetwork } from '@/context/network';
import type { ModuleId } from '@/lib/modules/generated/ibc-client';
import { listModules, type Module } from '@/lib/modules/registry';

function useModules(client: string) {
  return useChainPages<Module, ModuleId>([client, 'modules'], (rpc, after) =>
    listModules(rpc, client, after),
  );
}

interface ModuleListProps {
  client: string;
  action?: (module: ModuleId) => ReactNode;
}

export function ModuleList({ client, action }: ModuleListProps) {
  const label = `Modules on ${chainName(useNetwork().chain)}`;
  return (
    <PagedView
      query={useModules(client)}
      empty={<p className="text-muted">No module is registered.</p>}
    >
      {(modules) => (
        <ul aria-label={label} className="flex flex-col gap-3">
          {modules.map(({ module, address }) => (
            <li key={address} className="flex flex-wrap items-center justify-between gap-x-3">
              <p className="min-w-0 font-medium foreign">
                {module.namespace}:{module.name} <Badge>{module.version}</Badge>
              </p>
              <div className="flex items-center gap-3">
                <Address address={address} />
                {action?.(module)}
              </div>
            </li>
          ))}
        </ul>
      )}
    </PagedView>
  );
}
