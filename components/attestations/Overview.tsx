'use client';

import { QueryView } from '@/components/chain/QueryView';
import { HashForm } from '@/components/ibc/HashForm';
import { Card, Columns } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { readClients } from '@/lib/attestations/queries';
import { attestationPath } from '@/lib/text/tx-hash';
import { Attestators } from './Attestators';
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
        <Card title="Is this packet attested?">
          <HashForm
            hint="Of the transaction that sent it. A transfer’s path also links here."
            action="Check"
            pathOf={attestationPath}
          />
        </Card>
        <Attestators />
      </Stack>
    </Columns>
  );
}
