import type { Rpc } from '@/lib/chain/rpc';
import { firstPages } from '@/lib/overview/gather';
import type { Alert, Survey } from '@/lib/overview/survey';
import { formatDuration } from '@/lib/text/duration';
import { DAY_MS, toMillis } from '@/lib/text/time';
import { listAssets, readHolding, type NotarisedAsset } from './assets';
import { canTransfer, STATUS_TITLES } from './life-cycle';
import { formatMoney, tokens } from './money';
import { assetPath } from './paths';

const NOTICE_MS = 7 * DAY_MS;
const SCANNED_PAGES = 2;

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
      detail: canTransfer(status)
        ? 'It is not recorded as paid.'
        : 'Its tokens have not been issued.',
      action: { label: 'Open the record', href: assetPath(id) },
      canDismiss: true,
    },
  ];
}

/** The notary lists assets by owner but not by holder, so the newest are asked one by one. */
async function heldAmongNewest(rpc: Rpc, notary: string, address: string) {
  const { items, isPartial } = await firstPages<NotarisedAsset, string>(
    (after) => listAssets(rpc, notary, {}, after),
    SCANNED_PAGES,
  );
  const issued = items.filter(({ status, owner }) => canTransfer(status) && owner !== address);
  const held = await Promise.all(
    issued.map(async (asset) => ({
      asset,
      units: await readHolding(rpc, notary, asset.id, address),
    })),
  );
  return { items: held.filter(({ units }) => units > 0n), isPartial };
}

export const survey: Survey = async ({ rpc, address: owner }) => {
  const { notary } = rpc.chain.contracts;
  if (!notary) return { holdings: [] };
  const [owned, held, { time }] = await Promise.all([
    firstPages<NotarisedAsset, string>((after) => listAssets(rpc, notary, { owner }, after)),
    heldAmongNewest(rpc, notary, owner),
    rpc.status(),
  ]);
  const open = owned.items.filter(({ status }) => status !== 'redeemed' && status !== 'default');
  return {
    holdings: [
      ...open.map(({ id, status, value }) => ({
        label: 'Invoice',
        href: assetPath(id),
        note: STATUS_TITLES[status],
        values: [formatMoney(value)],
      })),
      ...held.items.map(({ asset, units }) => ({
        label: 'Invoice tokens',
        href: assetPath(asset.id),
        note: `Of an invoice for ${formatMoney(asset.value)}`,
        values: [tokens(units)],
      })),
    ],
    alerts: [...open, ...held.items.map(({ asset }) => asset)].flatMap((asset) =>
      maturityAlerts(asset, toMillis(time)),
    ),
    isPartial: owned.isPartial || held.isPartial,
  };
};
