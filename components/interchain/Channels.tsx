'use client';

import { useState } from 'react';
import { PagedView } from '@/components/chain/PagedView';
import { ChainField } from '@/components/ibc/ChainField';
import { CARD } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Stack } from '@/components/ui/Stack';
import { useChainPages } from '@/context/chain-pages';
import { OnChain, useNetwork } from '@/context/network';
import { listChannels } from '@/lib/ibc/channels';
import { ChannelRow } from './ChannelRow';

const byNumber = (a: { channelId: string }, b: { channelId: string }) =>
  a.channelId.localeCompare(b.channelId, 'en', { numeric: true });

function ChannelList() {
  const query = useChainPages(['channels'], listChannels);
  return (
    <PagedView
      query={query}
      empty={<EmptyState title="No channels">This chain is joined to no other.</EmptyState>}
    >
      {(channels) => (
        <ul aria-label="Channels" className={`${CARD} divide-y`}>
          {channels.toSorted(byNumber).map((channel) => (
            <ChannelRow key={channel.channelId} channel={channel} />
          ))}
        </ul>
      )}
    </PagedView>
  );
}

export function Channels() {
  const { rpc: home, rpcs } = useNetwork();
  const [rpc, setRpc] = useState(home);
  return (
    <Stack>
      <div className="max-w-xs">
        <ChainField label="Chain" choices={rpcs} value={rpc} onChange={setRpc} />
      </div>
      <OnChain rpc={rpc}>
        <ChannelList key={rpc.chain.chainId} />
      </OnChain>
    </Stack>
  );
}
