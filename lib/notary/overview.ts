import { firstPages } from '@/lib/overview/gather';
import type { Alert, Survey } from '@/lib/overview/survey';
import { formatDuration } from '@/lib/text/duration';
import { DAY_MS, toMillis } from '@/lib/text/time';
import { listAssets, type NotarisedAsset } from './assets';
import { STATUS_TITLES } from './life-cycle';
import { formatMoney } from './money';
import { assetPath } from './paths';

const NOTICE_MS = 7 * DAY_MS;

function maturityAlerts({ id, maturity, value, status }: NotarisedAsset, now: number): Alert[] {
  const left = maturity * 1_000 - now;
  if (left > NOTICE_MS) return [];
  const when = left > 0 ? `matures in ${formatDuration(left)}` : 'has matured';
  return [
    {
      // Putting the first notice away does not hide the second.
      id: `${id} ${left > 0 ? 'near' : 'past'}`,
      urgency: 'deadline',
      rank: maturity * 1_000,
      title: `An invoice for ${formatMoney(value)} ${when}`,
      detail:
        status === 'issued' || status === 'matured'
          ? 'It is not recorded as paid.'
          : 'Its tokens have not been issued.',
      action: { label: 'Open the record', href: assetPath(id) },
      canDismiss: true,
    },
  ];
}

export const survey: Survey = async ({ rpc, address: owner }) => {
  const { notary } = rpc.chain.contracts;
  if (!notary) return { holdings: [] };
  const [{ items, isPartial }, { time }] = await Promise.all([
    firstPages<NotarisedAsset, string>((after) => listAssets(rpc, notary, { owner }, after)),
    rpc.status(),
  ]);
  const open = items.filter(({ status }) => status !== 'redeemed' && status !== 'default');
  return {
    holdings: open.map(({ id, status, value }) => ({
      label: 'Invoice',
      href: assetPath(id),
      note: STATUS_TITLES[status],
      values: [formatMoney(value)],
    })),
    alerts: open.flatMap((asset) => maturityAlerts(asset, toMillis(time))),
    isPartial,
  };
};
