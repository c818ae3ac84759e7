import { chainName } from '@/config/network';
import type { Rpc } from '@/lib/chain/rpc';
import { TRANSFER_PORT } from '@/lib/ibc/routes';
import { together } from '@/lib/overview/gather';
import type { Alert, Findings, Survey } from '@/lib/overview/survey';
import { txPath } from '@/lib/text/tx-hash';
import type { Packet, TxRecord } from '@/lib/tx/record';

async function read(rpc: Rpc, record: TxRecord, packet: Packet, height: bigint): Promise<Findings> {
  const sent = record.descriptions[0]?.title ?? 'A transfer';
  const action = { label: 'Open the transfer', href: txPath(record.hash) };
  const alert = (urgency: Alert['urgency'], title: string, where: string): Alert => ({
    id: `${record.hash} ${packet.source.channelId} ${String(packet.sequence)} ${urgency}`,
    urgency,
    rank: -height,
    title,
    detail: `${sent}. ${where}`,
    action,
    canDismiss: urgency !== 'stuck',
  });

  if (packet.outcome === 'refunded') {
    const where = `The coins are back on ${chainName(rpc.chain)}.`;
    return { holdings: [], alerts: [alert('refunded', 'A transfer was refunded', where)] };
  }
  if (packet.outcome === 'refunded-to-contract') {
    const where = 'The contract that sent the coins has them, and did not pass them on.';
    return { holdings: [], alerts: [alert('stranded', 'A refund has not reached you', where)] };
  }
  if (packet.outcome) return { holdings: [] };

  const where = await (await import('./stuck')).whereStuck(rpc, packet, height);
  return {
    holdings: [{ ...action, label: sent, values: ['In flight'] }],
    alerts: where ? [alert('stuck', 'A transfer is stuck', where)] : [],
  };
}

export const survey: Survey = async ({ rpc, records }) => {
  const transfers = records.flatMap((record) => {
    const { state } = record;
    if (state.status !== 'confirmed') return [];
    return (state.packets ?? [])
      .filter(({ source }) => source.port === TRANSFER_PORT)
      .map((packet) => read(rpc, record, packet, state.height));
  });
  return together(await Promise.all(transfers));
};
