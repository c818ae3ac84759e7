'use client';

import { lazy } from 'react';
import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { Card, Columns } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import { Attestators } from './Attestators';
import { useCommittee } from './hooks';

const Register = lazy(() => import('./Register'));
const OwnerControls = lazy(() => import('./OwnerControls'));

export function Manage() {
  const committee = useCommittee();
  return (
    <Columns>
      <Stack>
        <WalletOnly to="register as an attestator, or to act as the owner">
          {(address) => (
            <>
              <Register account={address} />
              {address === committee.data?.owner && <OwnerControls owner={address} />}
            </>
          )}
        </WalletOnly>
      </Stack>
      <Stack>
        <Card title="Owner">
          <QueryView query={committee} rows={2}>
            {({ owner }) => (
              <>
                <Address address={owner} />
                <p className="mt-2 text-muted">
                  The owner assigns power and creates clients, so whoever trusts an attestation
                  trusts the owner.
                </p>
              </>
            )}
          </QueryView>
        </Card>
        <Attestators />
      </Stack>
    </Columns>
  );
}
