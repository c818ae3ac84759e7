import { Time } from '@/components/chain/Time';
import { QueryView } from '@/components/chain/QueryView';
import { Button, ButtonLink } from '@/components/ui/Button';
import { Card, Columns } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';
import { chainName } from '@/config/network';
import { useChainStatus } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { useWallet } from '@/context/wallet/provider';
import { feeAsset } from '@/lib/amount/fee';
import { toMillis } from '@/lib/text/time';
import { WatchCard } from './WatchCard';

const STEPS = [
  ['Review', 'Each transaction is simulated first. You see what leaves, what arrives and the fee.'],
  ['Sign', 'Your keys stay in your wallet. It signs the very messages that you reviewed.'],
  ['Follow', 'Activity tracks it to the end, through reloads and lost connections.'],
];

export function Welcome() {
  const { chain } = useNetwork();
  const { openPicker } = useWallet();
  const status = useChainStatus();

  return (
    <Columns>
      <Card title="See it before you sign it">
        <ol className="flex flex-col gap-4">
          {STEPS.map(([title, text], index) => (
            <li key={title} className="flex gap-3">
              <span className="flex size-7 shrink-0 items-center justify-center rounded-full bg-accent-soft font-semibold text-accent">
                {index + 1}
              </span>
              <div>
                <p className="font-medium">{title}</p>
                <p className="text-muted">{text}</p>
              </div>
            </li>
          ))}
        </ol>
        <div className="mt-6 flex flex-wrap gap-2">
          <Button tone="primary" onClick={openPicker}>
            Connect to see what you have
          </Button>
          <ButtonLink href="/polls">Browse polls</ButtonLink>
        </div>
      </Card>
      <Stack>
        {' '}
        <Card title={chainName(chain)}>
          <QueryView query={status}>
            {({ height, time }) => (
              <Details>
                <Detail label="Chain id">{chain.chainId}</Detail>
                <Detail label="Latest block">
                  <span className="tabular-nums">{height.toLocaleString('en-US')}</span>
                </Detail>
                <Detail label="Chain time">
                  <Time millis={toMillis(time)} />
                </Detail>
                <Detail label="Fees are paid in">{feeAsset(chain).symbol}</Detail>
              </Details>
            )}
          </QueryView>
        </Card>
        <WatchCard />
      </Stack>
    </Columns>
  );
}
