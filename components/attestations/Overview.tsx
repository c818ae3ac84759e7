'use client';

import { QueryView } from '@/components/chain/QueryView';
import { Columns } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { readClients } from '@/lib/attestations/queries';
import { Attestators } from './Attestators';
import { CheckForm } from './CheckForm';
import { ClientCard } from './ClientCard';
import { useAttestation } from './hooks';

export function Overview() {
  const contract = useAttestation();
  const query = useChainQuery(['attestation', contract, 'clients'], (rpc) =>
    readClients(rpc, contract),
  );
  return (
    <Columns>
      <Stack>
        <QueryView query={query}>
          {(clients) =>
            clients.length === 0 ? (
              <EmptyState title="No clients yet">
                The contract’s owner creates one for each channel that is to be attested.
              </EmptyState>
            ) : (
              clients.map((client) => <ClientCard key={client.client_id} client={client} />)
            )
          }
        </QueryView>
      </Stack>
      <Stack>
        <CheckForm />
        <Attestators />
      </Stack>
    </Columns>
  );
}
