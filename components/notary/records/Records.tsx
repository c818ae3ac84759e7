'use client';

import { PagedView } from '@/components/chain/PagedView';
import { useContractAddress } from '@/components/chain/RequireContract';
import { Time } from '@/components/chain/Time';
import { Badge } from '@/components/ui/Badge';
import { ButtonLink } from '@/components/ui/Button';
import { CARD } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Link } from '@/components/ui/Link';
import { Stack } from '@/components/ui/Stack';
import { Tabs } from '@/components/ui/Tabs';
import { useChoiceInUrl } from '@/components/ui/use-choice-in-url';
import { useChainPages } from '@/context/chain-pages';
import { useWallet } from '@/context/wallet/provider';
import { listAssets, type NotarisedAsset } from '@/lib/notary/assets';
import { assuranceOfRecord } from '@/lib/notary/assurance';
import { formatMoney } from '@/lib/notary/money';
import { assetPath } from '@/lib/notary/paths';
import { shortAddress } from '@/lib/text/words';
import { StatusBadge } from '../StatusBadge';

const TABS = [
  { value: 'all', label: 'All' },
  { value: 'mine', label: 'Owned by me' },
] as const;

function Row({ asset }: { asset: NotarisedAsset }) {
  const { tone, title } = assuranceOfRecord(asset);
  return (
    <li>
      <Link
        href={assetPath(asset.id)}
        className="flex flex-wrap items-center gap-x-2 gap-y-1 rounded-xl p-4 hover:bg-sunken"
      >
        <div className="min-w-0 grow max-sm:w-full">
          <p className="text-base font-semibold foreign tabular-nums">{formatMoney(asset.value)}</p>
          <p className="text-xs text-muted">
            Due <Time millis={asset.maturity * 1000} />, owned by {shortAddress(asset.owner)}
          </p>
        </div>
        <Badge tone={tone}>{title}</Badge>
        <StatusBadge status={asset.status} />
      </Link>
    </li>
  );
}

export function Records() {
  const notary = useContractAddress('notary');
  const me = useWallet().connection?.account.address;
  const [shown, show] = useChoiceInUrl('show', ['all', 'mine']);
  const owner = shown === 'mine' ? me : undefined;
  const query = useChainPages<NotarisedAsset, string>(
    ['notary-assets', notary, owner],
    (rpc, after) => listAssets(rpc, notary, { owner }, after),
  );
  const none = (
    <EmptyState title="No records yet" action={<ButtonLink href="/notary">Notarise</ButtonLink>}>
      Each notarised invoice is listed here, newest first.
    </EmptyState>
  );
  return (
    <Stack>
      {me && (
        <div className="self-start">
          <Tabs label="Records shown" tabs={TABS} value={shown} onChange={show} />
        </div>
      )}
      <PagedView query={query} empty={none}>
        {(assets) => (
          <ul aria-label="Records" className={`${CARD} divide-y`}>
            {assets.map((asset) => (
              <Row key={asset.id} asset={asset} />
            ))}
          </ul>
        )}
      </PagedView>
    </Stack>
  );
}
