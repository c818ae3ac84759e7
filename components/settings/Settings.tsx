'use client';

import { useState } from 'react';
import { StorageTools } from '@/components/shell/storage/StorageTools';
import { Card } from '@/components/ui/Card';
import { SelectField } from '@/components/ui/Field';
import { chainName } from '@/config/network';
import { useNetwork } from '@/context/network';
import { AddNetwork } from './AddNetwork';
import { ContractAddresses } from './ContractAddresses';
import { Endpoints } from './Endpoints';
import { NetworkList } from './NetworkList';
import { TimeZoneField } from './TimeZoneField';

export function Settings() {
  const { rpc: home, rpcs } = useNetwork();
  const [chainId, setChainId] = useState(home.chain.chainId);
  const rpc = rpcs.find(({ chain }) => chain.chainId === chainId) ?? home;

  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <div className="flex min-w-0 flex-col gap-4">
        <Card title="Network">
          <NetworkList />
        </Card>
        <Card title="Add a network">
          <AddNetwork />
        </Card>
        <Card title="Storage">
          <StorageTools />
        </Card>
      </div>
      <div className="flex min-w-0 flex-col gap-4">
        <Card title="Endpoints">
          <div className="flex flex-col gap-4">
            {rpcs.length > 1 && (
              <SelectField
                label="Chain"
                value={rpc.chain.chainId}
                onChange={setChainId}
                options={rpcs.map(({ chain }) => ({
                  value: chain.chainId,
                  label: chainName(chain),
                }))}
              />
            )}
            <Endpoints key={rpc.chain.chainId} rpc={rpc} />
          </div>
        </Card>
        <Card title="Display">
          <TimeZoneField />
        </Card>
      </div>
      <Card title="Contracts" className="lg:col-span-2">
        <ContractAddresses />
      </Card>
    </div>
  );
}
