import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { CARD } from '@/components/ui/Card';
import { TextLink } from '@/components/ui/Link';
import { shortAddress } from '@/lib/text/words';
import { vestingPath } from '@/lib/vesting/path';
import { useBatches, useVesting } from './hooks';
import { Roles } from './Roles';
import { Totals } from './Totals';

export function VestingRow({ address }: { address: string }) {
  const vesting = useVesting(address);
  const { query, batches } = useBatches(address);
  return (
    <li className={`${CARD} flex flex-col gap-3 p-4 sm:p-5`}>
      <div className="flex items-start justify-between gap-3">
        <div className="min-w-0">
          <TextLink href={vestingPath(address)}>Contract {shortAddress(address)}</TextLink>
          {vesting.data && (
            <p className="text-muted">
              For <Address address={vesting.data.recipient} />
            </p>
          )}
        </div>
        {vesting.data && <Roles parties={vesting.data} />}
      </div>
      <QueryView query={vesting} rows={1}>
        {({ asset }) => (
          <QueryView query={query} rows={1}>
            {() => batches && <Totals batches={batches} asset={asset} />}
          </QueryView>
        )}
      </QueryView>
    </li>
  );
}
