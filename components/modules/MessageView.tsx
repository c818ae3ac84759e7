'use client';

import { lazy, Suspense } from 'react';
import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { Time } from '@/components/chain/Time';
import { usePathSegments } from '@/components/chain/use-path-segments';
import { PacketCard } from '@/components/ibc/Packets';
import { Badge } from '@/components/ui/Badge';
import { Card, Columns } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { EmptyState } from '@/components/ui/EmptyState';
import { Notice } from '@/components/ui/Notice';
import { PageHeader } from '@/components/ui/PageHeader';
import { RawDisclosure } from '@/components/ui/RawDisclosure';
import { Stack } from '@/components/ui/Stack';
import { chainName } from '@/config/network';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { findPacket } from '@/lib/modules/find-packet';
import { hostTitle, moduleTitle } from '@/lib/modules/names';
import { readSent, type Sent } from '@/lib/modules/sent';
import { callbackText, meaningOf, statusOf } from '@/lib/modules/story';
import { fromBase64, fromUtf8 } from '@/lib/text/bytes';
import { toMillis } from '@/lib/text/time';
import { useClient } from './hooks';
import { TallyCard } from './TallyCard';

const Answer = lazy(async () => ({ default: (await import('./Answer')).Answer }));

const REFRESH_MS = 2_000;

const textOf = (base64: string) => fromUtf8(fromBase64(base64));

function PacketPath({ id }: { id: number }) {
  const client = useClient();
  const query = useChainQuery([client, 'packet of', String(id)], (rpc) =>
    findPacket(rpc, client, id),
  );
  return (
    <QueryView query={query} rows={2}>
      {(found) =>
        found ? (
          <PacketCard {...found} title="Its packet" />
        ) : (
          <Notice tone="neutral">The node’s index lacks its packet, so no path is shown.</Notice>
        )
      }
    </QueryView>
  );
}

function CallbackCard({ sent, host }: { sent: Sent; host: string }) {
  const { label, tone, text } = statusOf(sent, host);
  const { callback_info: info, callback_error: error, outcome } = sent;
  return (
    <Card title="Result" aside={<Badge tone={tone}>{label}</Badge>}>
      <Stack>
        <p role="status" className="foreign">
          {text}
        </p>
        <Details>
          <Detail label="Callback">{callbackText(sent)}</Detail>
          {info && <Detail label="Callback id">{info.id}</Detail>}
        </Details>
        {info?.msg && <RawDisclosure label="Callback context">{textOf(info.msg)}</RawDisclosure>}
        {outcome && 'failed' in outcome && (
          <RawDisclosure label="The host’s error">{outcome.failed}</RawDisclosure>
        )}
        {error !== null && <RawDisclosure label="The module’s error">{error}</RawDisclosure>}
      </Stack>
    </Card>
  );
}

function Found({ sent }: { sent: Sent }) {
  const { rpc, chain } = useNetwork();
  const { id, source, request, outcome } = sent;
  const { title, sender, tally } = meaningOf(sent, chain);
  const host = hostTitle(rpc, sent.host_chain);
  return (
    <>
      <PageHeader title={title}>
        Message {id}, from {chainName(chain)} to {host}.
      </PageHeader>
      <Columns>
        <Stack>
          <PacketPath id={id} />
          {tally && <TallyCard {...{ tally, host }} />}
          <Suspense>
            {!tally && outcome && 'answered' in outcome && <Answer base64={outcome.answered} />}
          </Suspense>
        </Stack>
        <Stack>
          <CallbackCard {...{ sent, host }} />
          <Card title="Request">
            <Stack>
              <Details>
                {sender && (
                  <Detail label="Asked by">
                    <Address address={sender} />
                  </Detail>
                )}
                <Detail label="From the module">{moduleTitle(source.module)}</Detail>
                {'action' in request && (
                  <Detail label="To the module">{moduleTitle(request.action.target_module)}</Detail>
                )}
                <Detail label="Sent">
                  <Time millis={toMillis(sent.sent_at)} />
                </Detail>
              </Details>
              <RawDisclosure label="As it was sent">
                {'query' in request
                  ? JSON.stringify(request.query, null, 2)
                  : textOf(request.action.msg)}
              </RawDisclosure>
            </Stack>
          </Card>
        </Stack>
      </Columns>
    </>
  );
}

export function MessageView() {
  const client = useClient();
  const id = usePathSegments()[2] ?? '';
  const query = useChainQuery(
    [client, 'message', id],
    async (rpc) => (/^\d{1,15}$/.test(id) ? readSent(rpc, client, Number(id)) : null),
    REFRESH_MS,
  );
  return (
    <QueryView query={query}>
      {(sent) =>
        sent ? (
          <Found sent={sent} />
        ) : (
          <>
            <PageHeader title="Module message" />
            <EmptyState title="No such message">
              Check its number, and the chain that it was sent from.
            </EmptyState>
          </>
        )
      }
    </QueryView>
  );
}
