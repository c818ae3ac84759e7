import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { CARD } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { TextLink } from '@/components/ui/Link';
import type { Amount } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import { accountPath } from '@/lib/smart-accounts/paths';
import { shortAddress } from '@/lib/text/words';
import { useCoinsOf, useSmartAccount } from './hooks';
import { Role } from './Role';

const SHOWN = 3;

function inShort(coins: readonly Amount[]): string {
  const first = coins.slice(0, SHOWN).map(formatAmount).join(', ') || 'No coins';
  return coins.length > SHOWN ? `${first} and ${coins.length - SHOWN} more` : first;
}

export function AccountRow({ address }: { address: string }) {
  const account = useSmartAccount(address);
  const coins = useCoinsOf(address);
  return (
    <li className={`${CARD} flex flex-col gap-3 p-4 sm:p-5`}>
      <div className="flex items-start justify-between gap-3">
        <TextLink href={accountPath(address)}>Account {shortAddress(address)}</TextLink>
        {account.data && <Role account={account.data} />}
      </div>
      <QueryView query={account} rows={1}>
        {({ owner }) => (
          <Details>
            <Detail label="Owner">
              <Address address={owner} />
            </Detail>
            <Detail label="Holds">
              <QueryView query={coins} rows={1}>
                {inShort}
              </QueryView>
            </Detail>
          </Details>
        )}
      </QueryView>
    </li>
  );
}
