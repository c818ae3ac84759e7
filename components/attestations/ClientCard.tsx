import { QueryView } from '@/components/chain/QueryView';
import { Badge } from '@/components/ui/Badge';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Notice } from '@/components/ui/Notice';
import { Stack } from '@/components/ui/Stack';
import { chainName } from '@/config/network';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { readHead } from '@/lib/attestations/head';
import { channelOf, type Client } from '@/lib/attestations/queries';
import { powerOf, thresholdWarning } from '@/lib/attestations/rules';
import type { Rpc } from '@/lib/chain/rpc';
import { formatDuration } from '@/lib/text/duration';
import { toMillis } from '@/lib/text/time';
import { count } from '@/lib/text/words';
import { useCommittee } from './hooks';
import { Signatures } from './Signatures';

function Lag({ client, source }: { client: Client; source: Rpc }) {
  const query = useChainQuery(
    ['attestation', 'head', client.chain_id, client.port_id, client.channel_id],
    () => Promise.all([source.status(), readHead(source, channelOf(client))]),
  );
  return (
    <QueryView query={query} rows={2}>
      {([{ height, time }, { nextSequence }]) => (
        <Details>
          {client.latest_height > 0n && (
            <Detail label="Lag">
              {count(Math.max(0, Number(height - client.latest_height)), 'block')},{' '}
              {formatDuration(toMillis(time - client.latest_timestamp))}
            </Detail>
          )}
          <Detail label="Packets waiting">
            {Math.max(0, Number(nextSequence - client.next_sequence))}
          </Detail>
        </Details>
      )}
    </QueryView>
  );
}

export function ClientCard({ client }: { client: Client }) {
  const source = useNetwork().rpc.peer(client.chain_id);
  const committee = useCommittee().data;
  const { frozen_height: frozenAt, latest_height: latest, required_token_power: required } = client;
  const warning = committee && thresholdWarning(required, powerOf(committee.members));

  return (
    <Card
      title={`Client ${client.client_id}: ${source ? chainName(source.chain) : client.chain_id}`}
      aside={
        frozenAt === null ? <Badge tone="good">Active</Badge> : <Badge tone="bad">Frozen</Badge>
      }
    >
      <Stack>
        {frozenAt !== null && (
          <Notice tone="bad" title={`Frozen at height ${frozenAt.toLocaleString('en-US')}`}>
            Two conflicting updates at that height each had enough power. This client attests
            nothing now, not even what it attested before.
          </Notice>
        )}
        {frozenAt === null && warning && <Notice tone="warn">{warning}</Notice>}
        <div className="flex flex-col gap-2">
          <Details>
            <Detail label="Channel there">
              {client.port_id}/{client.channel_id}
            </Detail>
            <Detail label="Required power">{required}</Detail>
            <Detail label="Latest attested height">
              {latest > 0n ? latest.toLocaleString('en-US') : 'None yet'}
            </Detail>
          </Details>
          {source ? (
            <Lag client={client} source={source} />
          ) : (
            <p className="text-muted">This network lacks that chain, so its lag is unknown.</p>
          )}
        </div>
        <Signatures client={client} members={committee?.members ?? []} />
      </Stack>
    </Card>
  );
}
