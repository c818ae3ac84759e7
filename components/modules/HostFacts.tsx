import { Address } from '@/components/chain/Address';
import { Badge } from '@/components/ui/Badge';
import { Detail, Details } from '@/components/ui/Details';
import type { Host } from '@/lib/modules/registry';

export function HostBadge({ host }: { host: Host | undefined }) {
  if (!host) return <Badge>Not connected</Badge>;
  return host.channelId ? <Badge tone="good">Connected</Badge> : <Badge>No channel yet</Badge>;
}

export function HostFacts({ host }: { host: Host }) {
  return (
    <Details>
      <Detail label="Known as">{host.chain}</Detail>
      <Detail label="Host">
        <Address address={host.address} />
      </Detail>
      <Detail label="Connection">{host.connectionId}</Detail>
      {host.channelId && <Detail label="Channel">{host.channelId}</Detail>}
    </Details>
  );
}
