'use client';

import { lazy, Suspense } from 'react';
import { BalanceList } from '@/components/bank';
import { Address } from '@/components/chain/Address';
import { ContractFacts, useIdentity } from '@/components/chain/ContractFacts';
import { QueryView } from '@/components/chain/QueryView';
import { RoleDetail } from '@/components/chain/RoleDetail';
import { SaveButton } from '@/components/chain/SaveButton';
import { usePathSegments } from '@/components/chain/use-path-segments';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { Card, Columns } from '@/components/ui/Card';
import { Details } from '@/components/ui/Details';
import { TextLink } from '@/components/ui/Link';
import { Notice } from '@/components/ui/Notice';
import { PageHeader } from '@/components/ui/PageHeader';
import { Stack } from '@/components/ui/Stack';
import { useAccount } from '@/context/wallet/provider';
import { concerns, type SmartAccount } from '@/lib/smart-accounts/account';
import { checkPath } from '@/lib/smart-accounts/paths';
import { useCoinsOf, useSmartAccount } from '../hooks';
import { Role } from '../Role';
import { Standards } from '../Standards';

const FundForm = lazy(() => import('./FundForm'));
const OwnerTools = lazy(() => import('./OwnerTools'));
const Ownership = lazy(() => import('./Ownership'));

function Balances({ address }: { address: string }) {
  return (
    <Card title="Balances">
      <QueryView query={useCoinsOf(address)} rows={1}>
        {(coins) =>
          coins.length > 0 ? (
            <BalanceList balances={coins} />
          ) : (
            <p className="text-muted">It holds no coins yet.</p>
          )
        }
      </QueryView>
    </Card>
  );
}

function OwnerCard({ account, me }: { account: SmartAccount; me: string | undefined }) {
  return (
    <Card title="Ownership" aside={<Role account={account} />}>
      <Stack>
        <Details>
          <RoleDetail label="Owner" holder={account.owner} offeredTo={account.offeredTo} />
        </Details>
        <Suspense>
          {me && concerns(account, me) && <Ownership key={me} {...{ account, me }} />}
        </Suspense>
      </Stack>
    </Card>
  );
}

export function AccountView() {
  const address = (usePathSegments()[1] ?? '').toLowerCase();
  const identity = useIdentity('account', address);
  const query = useSmartAccount(address);
  const me = useAccount()?.address;
  const isOurs = identity.data?.artifact === 'smart_account';

  return (
    <>
      <PageHeader title="Smart account">
        <Address address={address} />
      </PageHeader>
      <QueryView query={identity}>
        {() => (
          <Columns>
            <Stack>
              {!isOurs && (
                <Notice tone="warn" title="This is not Orrery’s smart account contract.">
                  Orrery can check signatures against it, but does not know how its actions are
                  signed.
                </Notice>
              )}
              <Balances address={address} />
              <Suspense>
                {isOurs && me && query.data?.owner === me && (
                  <OwnerTools key={me} account={query.data} />
                )}
              </Suspense>
              <Card
                title="Standards"
                aside={<TextLink href={checkPath(address)}>Check a signature</TextLink>}
              >
                <Standards address={address} />
              </Card>
            </Stack>
            <Stack>
              {isOurs && (
                <>
                  <Card title="Fund it">
                    <WalletOnly to="fund it, or to act as its owner">
                      {(from) => <FundForm from={from} to={address} />}
                    </WalletOnly>
                  </Card>
                  <QueryView query={query}>
                    {(account) => <OwnerCard {...{ account, me }} />}
                  </QueryView>
                </>
              )}

              {isOurs && <SaveButton list="accounts" address={address} />}
            </Stack>
          </Columns>
        )}
      </QueryView>
      <ContractFacts contracts={{ account: address }} />
    </>
  );
}
