import { AssetIcon } from '@/components/chain/AssetIcon';
import { QueryView } from '@/components/chain/QueryView';
import { SaveButton } from '@/components/chain/SaveButton';
import { Badge } from '@/components/ui/Badge';
import { Link } from '@/components/ui/Link';
import { useNetwork } from '@/context/network';
import { useAccount } from '@/context/wallet/provider';
import { formatDigits } from '@/lib/amount/format';
import type { Token } from '@/lib/chain/cw20';
import { shortAddress } from '@/lib/text/words';
import { tokenPath } from '@/lib/tokens/path';
import { useToken, useTokenBalance } from './hooks';

function Summary({ token, held }: { token: Token; held: bigint | undefined }) {
  const { address, asset, supply } = token;
  const isListed = useNetwork().chain.contracts.token === address;
  return (
    <div className="flex items-center gap-3">
      <AssetIcon asset={asset} />
      <div className="min-w-0 flex-1">
        <p className="flex flex-wrap items-center gap-x-2 font-medium foreign">
          <Link href={tokenPath(address)} className="after:absolute after:inset-0">
            {asset.symbol}
          </Link>
          {!isListed && <Badge>Added by you</Badge>}
        </p>
        <p className="truncate text-xs text-muted">
          <bdi>{asset.name}</bdi> · {shortAddress(address)}
        </p>
      </div>
      <div className="max-w-1/2 text-right">
        <p className="text-base font-medium foreign tabular-nums">
          {formatDigits({ units: held ?? supply, asset })}
        </p>
        <p className="text-xs text-muted">{held === undefined ? 'Total supply' : 'Your balance'}</p>
      </div>
    </div>
  );
}

export function TokenRow({ address }: { address: string }) {
  const query = useToken(address);
  const held = useTokenBalance(address, useAccount()?.address).data;
  return (
    <li className="relative flex flex-col gap-2 p-4 first:rounded-t-xl last:rounded-b-xl hover:bg-sunken">
      <QueryView query={query} rows={1}>
        {(token) => <Summary token={token} held={held} />}
      </QueryView>
      {query.isError && <SaveButton list="tokens" address={address} />}
    </li>
  );
}
