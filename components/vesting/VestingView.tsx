'use client';

import { lazy, Suspense } from 'react';
import { Address } from '@/components/chain/Address';
import { ContractFacts } from '@/components/chain/ContractFacts';
import { PagedView } from '@/components/chain/PagedView';
import { QueryView } from '@/components/chain/QueryView';
import { SaveButton } from '@/components/chain/SaveButton';
import { usePathSegments } from '@/components/chain/use-path-segments';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { Card, Columns } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Notice } from '@/components/ui/Notice';
import { PageHeader } from '@/components/ui/PageHeader';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { useAccount } from '@/context/wallet/provider';
import { UNKNOWN_UNIT } from '@/lib/vesting/dialect';
import type { Batches } from '@/lib/vesting/queries';
import { mayClaim, whoClaims, type Vesting } from '@/lib/vesting/vesting';
import { BatchCard } from './BatchCard';
import { useBatches, useVesting } from './hooks';
import { PartiesCard } from './PartiesCard';
import { Roles } from './Roles';
import { Totals } from './Totals';

const AddBatchForm = lazy(() => import('./AddBatchForm'));
const ClaimAllForm = lazy(() => import('./ClaimAllForm'));

interface PartProps {
  vesting: Vesting;
  batches: Batches;
}

function Summary({ vesting, batches }: PartProps) {
  const me = useAccount()?.address;
  return (
    <Card title="All batches">
      <Stack>
        <Totals batches={batches} asset={vesting.asset} />
        <p className="text-muted">
          {(!me || mayClaim(vesting, me)) && whoClaims(vesting)} Every claim is paid to the
          recipient
          {vesting.callsRecipient && ', as a contract call with a message that was set at creation'}
          .
        </p>
        <WalletOnly to="claim">{(me) => <ClaimAllForm {...{ vesting, batches, me }} />}</WalletOnly>
      </Stack>
    </Card>
  );
}

function AddBatch({ vesting, batches }: PartProps) {
  const owner = useAccount()?.address;
  if (!owner || owner !== vesting.owner) return null;
  return (
    <Card title="Add a batch">
      {vesting.takesManyBatches || batches.items.length === 0 ? (
        <Suspense fallback={<Skeleton />}>
          <AddBatchForm key={owner} {...{ vesting, owner }} />
        </Suspense>
      ) : (
        <p className="text-muted">This contract takes only one batch, and already has it.</p>
      )}
    </Card>
  );
}

const NO_BATCHES = (
  <EmptyState title="No batches yet">
    A batch is an amount with a schedule of its own. The owner adds them.
  </EmptyState>
);

export function VestingView() {
  const address = (usePathSegments()[1] ?? '').toLowerCase();
  const contract = useVesting(address);
  const { query, batches } = useBatches(address);

  return (
    <QueryView query={contract}>
      {(vesting) => (
        <>
          <PageHeader
            title={`${vesting.asset.symbol} vesting`}
            action={<Roles parties={vesting} />}
          >
            For <Address address={vesting.recipient} />
          </PageHeader>
          <Columns>
            <Stack>
              {!vesting.dialect && (
                <Notice tone="warn" title={UNKNOWN_UNIT.cause}>
                  {UNKNOWN_UNIT.nextStep}
                </Notice>
              )}
              {batches && batches.items.length > 0 && <Summary {...{ vesting, batches }} />}
              <PagedView query={query} empty={NO_BATCHES}>
                {(items) => (
                  <Stack>
                    {items.map((batch) => (
                      <BatchCard key={batch.id} {...{ vesting, batch }} />
                    ))}
                  </Stack>
                )}
              </PagedView>
            </Stack>
            <Stack>
              {batches && <AddBatch {...{ vesting, batches }} />}
              <PartiesCard vesting={vesting} />
              <SaveButton list="vestings" address={address} />
            </Stack>
          </Columns>
          <ContractFacts contracts={{ vesting: address }} />
        </>
      )}
    </QueryView>
  );
}
