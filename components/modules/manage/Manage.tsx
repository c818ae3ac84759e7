'use client';

import { QueryView } from '@/components/chain/QueryView';
import { Card, Columns } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { readOwnership } from '@/lib/chain/ownership';
import { moduleTitle } from '@/lib/modules/names';
import { useClient, useSender } from '../hooks';
import { ModuleList } from '../ModuleList';
import { HostCards } from './HostCards';
import { OwnerCard } from './OwnerCard';
import { RegisterForm } from './RegisterForm';
import { RemoveButton } from './RemoveButton';

export function Manage() {
  const client = useClient();
  const sender = useSender();
  const query = useChainQuery([client, 'ownership'], (rpc) => readOwnership(rpc, client));
  return (
    <QueryView query={query}>
      {({ owner, pending_owner: heir }) => {
        const role = owner === sender ? { owner } : { blockedBy: 'Only the owner can do this.' };
        return (
          <Columns>
            <Stack>
              <Card title="Modules">
                <ModuleList
                  client={client}
                  action={(module) => (
                    <RemoveButton
                      role={role}
                      what={moduleTitle(module)}
                      msg={{ remove_module: { module } }}
                    />
                  )}
                />
              </Card>
              <Card title="Register a module">
                <RegisterForm role={role} />
              </Card>
              <OwnerCard {...{ owner, heir }} />
            </Stack>
            <Stack>
              <HostCards role={role} />
            </Stack>
          </Columns>
        );
      }}
    </QueryView>
  );
}
