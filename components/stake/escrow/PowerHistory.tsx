import { lazy, Suspense, useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { useAddressField } from '@/components/chain/use-address-field';
import { Card, Columns } from '@/components/ui/Card';
import { TextField } from '@/components/ui/Field';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { useChainStatus } from '@/context/chain-query';
import type { Token } from '@/lib/chain/cw20';
import { formatBlock } from '@/lib/chain/clock';
import { parsePastBlock } from '@/lib/stake/votes/history';
import { PastPower } from './PastPower';

const PowerChart = lazy(() => import('./PowerChart'));

export function PowerHistory({ token, owner }: { token: Token; owner: string | undefined }) {
  const { field, address: account } = useAddressField(owner);
  const [typed, setTyped] = useState('');
  const height = useChainStatus().data?.height;
  const parsed =
    height === undefined || typed.trim() === '' ? undefined : parsePastBlock(typed, height);
  return (
    <Columns>
      <Card title="Voting power over time">
        <Stack>
          <AddressField
            label="Account"
            hint={owner ? 'Yours, if this is empty.' : 'Any address, to see its history.'}
            {...field}
          />
          {account && height !== undefined && (
            <Suspense fallback={<Skeleton />}>
              <PowerChart {...{ token, account, height }} />
            </Suspense>
          )}
        </Stack>
      </Card>
      <Card title="At a past block">
        <Stack>
          <TextField
            label="Block number"
            inputMode="numeric"
            value={typed}
            onChange={setTyped}
            hint={
              height === undefined ? undefined : `The chain is at block ${formatBlock(height)}.`
            }
            error={parsed && 'mistake' in parsed ? parsed.mistake : undefined}
          />
          {parsed && 'block' in parsed && (
            <PastPower {...{ token, account }} block={parsed.block} />
          )}
        </Stack>
      </Card>
    </Columns>
  );
}
