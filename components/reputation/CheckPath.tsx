import { QueryView } from '@/components/chain/QueryView';
import { PacketCard } from '@/components/ibc/Packets';
import { Notice } from '@/components/ui/Notice';
import { useChainQuery } from '@/context/chain-query';
import { findCheckPacket } from '@/lib/reputation/check-packet';

export default function CheckPath({ activity, number }: { activity: string; number: number }) {
  const query = useChainQuery([activity, 'check-packet', String(number)], (rpc) =>
    findCheckPacket(rpc, activity, number),
  );
  return (
    <QueryView query={query} rows={2}>
      {(found) =>
        found ? (
          <PacketCard {...found} title="The question" />
        ) : (
          <Notice tone="neutral">The node’s index does not have this packet, or not yet.</Notice>
        )
      }
    </QueryView>
  );
}
