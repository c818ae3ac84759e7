import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { useChainTime } from '@/components/chain/use-chain-time';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';
import type { NftRef } from '@/lib/chain/cw721';
import { isDue, type Lock } from '@/lib/nfts/timelock/lock';
import { ClaimButton } from './ClaimButton';
import { useLock } from './hooks';
import { LockTimeline } from './LockTimeline';

function LockDetails({ lock }: { lock: Lock }) {
  const now = useChainTime();
  const due = now !== undefined && isDue(lock, now);
  return (
    <Stack>
      <LockTimeline lock={lock} />
      <Details>
        <Detail label="For">
          <Address address={lock.recipient} />
        </Detail>
        {lock.depositor && (
          <Detail label="Locked by">
            <Address address={lock.depositor} />
          </Detail>
        )}
      </Details>
      <ClaimButton tone="primary" locks={[lock]} disabled={!due} aria-describedby="claim-note">
        Claim
      </ClaimButton>
      <p id="claim-note" className="-mt-2 text-center text-xs text-muted">
        {!due && 'It is too early. '}Anyone can claim it once it unlocks, and it goes to its
        recipient.
      </p>
    </Stack>
  );
}

export default function LockCard({ nft }: { nft: NftRef }) {
  return (
    <Card title="Lock">
      <QueryView query={useLock(nft)}>
        {(lock) =>
          lock ? (
            <LockDetails lock={lock} />
          ) : (
            <p>It was transferred to the timelock without a lock, so it cannot be claimed.</p>
          )
        }
      </QueryView>
    </Card>
  );
}
