import { lazy, Suspense } from 'react';
import { Address } from '@/components/chain/Address';
import { RoleDetail } from '@/components/chain/RoleDetail';
import { Time } from '@/components/chain/Time';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';
import { useAccount } from '@/context/wallet/provider';
import { toMillis } from '@/lib/text/time';
import { unitName } from '@/lib/vesting/dialect';
import type { Vesting } from '@/lib/vesting/vesting';

const Handover = lazy(() => import('./Handover'));

export function PartiesCard({ vesting }: { vesting: Vesting }) {
  const { recipient, owner, offer, isOurs, version, dialect } = vesting;
  const me = useAccount()?.address;
  return (
    <Card title="Ownership">
      <Stack>
        <Details>
          <Detail label="Recipient">
            <Address address={recipient} />
          </Detail>
          <RoleDetail label="Owner" holder={owner} offeredTo={offer?.to} />
          {offer && !('never' in offer.ends) && (
            <Detail label="Offered until">
              {'at_time' in offer.ends ? (
                <Time millis={toMillis(offer.ends.at_time)} />
              ) : (
                `Block ${offer.ends.at_height.toLocaleString('en-US')}`
              )}
            </Detail>
          )}
          {!isOurs && <Detail label="Version">{version ?? 'Not given'}</Detail>}
          {!isOurs && <Detail label="Counts in">{dialect ? unitName(dialect) : 'Unknown'}</Detail>}
        </Details>
        <p className="text-xs text-muted">
          The owner adds batches, but can neither take coins back nor change who is paid.
          {vesting.admin && ' Its migration admin could do both, by replacing its code.'}
        </p>
        {me && (me === owner || me === offer?.to) && (
          <Suspense>
            <Handover key={me} {...{ vesting, me }} />
          </Suspense>
        )}
      </Stack>
    </Card>
  );
}
