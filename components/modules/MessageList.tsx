import { useState } from 'react';
import { PagedView } from '@/components/chain/PagedView';
import { Time } from '@/components/chain/Time';
import { Badge } from '@/components/ui/Badge';
import { Card } from '@/components/ui/Card';
import { TextLink } from '@/components/ui/Link';
import { Tabs } from '@/components/ui/Tabs';
import { useChainPages } from '@/context/chain-pages';
import { useNetwork } from '@/context/network';
import { hostTitle, modulesPath } from '@/lib/modules/names';
import { listSent, listSentBy, type Sent } from '@/lib/modules/sent';
import { meaningOf, statusOf } from '@/lib/modules/story';
import { toMillis } from '@/lib/text/time';
import { useClient, useSender } from './hooks';

const TABS = [
  { value: 'own', label: 'Yours' },
  { value: 'all', label: 'Everyone’s' },
] as const;

function MessageRow({ sent }: { sent: Sent }) {
  const { rpc, chain } = useNetwork();
  const host = hostTitle(rpc, sent.host_chain);
  const { label, tone } = statusOf(sent, host);
  return (
    <li className="flex items-start justify-between gap-3 py-3">
      <div className="min-w-0">
        <TextLink href={modulesPath(chain, sent.id)} className="foreign">
          {meaningOf(sent, chain).title}
        </TextLink>
        <p className="text-xs text-muted">
          Message {sent.id}, to {host} · <Time millis={toMillis(sent.sent_at)} />
        </p>
      </div>
      <Badge tone={tone}>{label}</Badge>
    </li>
  );
}

export function MessageList() {
  const client = useClient();
  const { remotePolls } = useNetwork().chain.contracts;
  const sender = useSender();
  const [tab, setTab] = useState<'own' | 'all'>('own');
  const own = sender && remotePolls ? { client, module: remotePolls, sender } : undefined;
  const filter = tab === 'own' ? own : undefined;
  const query = useChainPages<Sent, number>(
    [client, 'messages', filter?.module, filter?.sender],
    (rpc, after) => (filter ? listSentBy(rpc, filter, after) : listSent(rpc, client, after)),
  );
  const empty = filter ? 'You have sent nothing from this chain.' : 'Nothing has been sent.';
  return (
    <Card title="Messages">
      {own && <Tabs label="Whose messages" tabs={TABS} value={tab} onChange={setTab} />}
      <PagedView query={query} empty={<p className="mt-3 text-muted">{empty}</p>}>
        {(messages) => (
          <ul aria-label="Messages, newest first" className="divide-y">
            {messages.map((sent) => (
              <MessageRow key={sent.id} sent={sent} />
            ))}
          </ul>
        )}
      </PagedView>
    </Card>
  );
}
