'use client';

import { lazy, Suspense } from 'react';
import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { useDocument } from '@/components/invoices';
import { Card } from '@/components/ui/Card';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { Stat, Stats } from '@/components/ui/Stat';
import { useNetwork } from '@/context/network';
import { formatShare } from '@/lib/notary/money';
import type { Settings } from '@/lib/notary/queries';
import { DocumentDrop } from '../DocumentDrop';
import { useSettings } from '../hooks';
import { SampleButton } from './SampleButton';

const DraftForm = lazy(() => import('./DraftForm'));

function Introduction({ settings }: { settings: Settings }) {
  return (
    <Card title="How it works">
      <Stack>
        <ol className="flex list-decimal flex-col gap-1 pl-5">
          <li>Your browser takes the file’s hash, and reads an e-invoice’s amount and due date.</li>
          <li>You show credentials for yourself and the invoice, with only the claims needed.</li>
          <li>Anyone with the same file can then find the record, and see who vouched for it.</li>
        </ol>
        <Stats>
          <Stat label="Fee, of the value">{formatShare(settings.feeRate)}</Stat>
          <Stat label="Currencies">
            {settings.rates.map(({ currency }) => currency).join(', ')}
          </Stat>
          <Stat label="Authority">
            <Address address={settings.authority} />
          </Stat>
        </Stats>
      </Stack>
    </Card>
  );
}

export function Notarise() {
  const { chain } = useNetwork();
  const chosen = useDocument();
  const { document, reading } = chosen;
  return (
    <Stack>
      <DocumentDrop {...chosen} />
      {chain.local && !document && <SampleButton onFile={chosen.choose} />}
      <QueryView query={useSettings()}>
        {(settings) =>
          document ? (
            <Suspense fallback={<Skeleton />}>
              <DraftForm key={document.hash} {...{ document, settings }} />
            </Suspense>
          ) : (
            !reading && <Introduction settings={settings} />
          )
        }
      </QueryView>
    </Stack>
  );
}
