import { AmountText } from '@/components/chain/AmountText';
import { Timeline } from '@/components/chain/Timeline';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Meter } from '@/components/ui/BarChart';
import { Detail, Details } from '@/components/ui/Details';
import { Disclosure } from '@/components/ui/Disclosure';
import { Stack } from '@/components/ui/Stack';
import { sumOf } from '@/lib/amount/units';
import { timeOfEnd } from '@/lib/chain/clock';
import { collect } from '@/lib/stake/pool/messages';
import { splitClaims, type Claim } from '@/lib/stake/pool/pool';
import { progressAt } from '@/lib/text/span';
import { toMillis } from '@/lib/text/time';
import type { Staking } from './hooks';

const SHOWN_AT_FIRST = 3;

function Waiting({ claims, staking: { pool, clock } }: { claims: Claim[]; staking: Staking }) {
  // A claim does not say when it began, so its bar takes the period to be what it is today.
  const { unbonding } = pool;
  const length =
    unbonding &&
    ('time' in unbonding ? unbonding.time * 1_000 : toMillis(BigInt(unbonding.height) * clock.gap));
  return (
    <ul className="flex flex-col gap-4">
      {claims.map(({ units, release }, position) => {
        const until = timeOfEnd(release, clock);
        return (
          <li key={position}>
            <AmountText amount={{ units, asset: pool.asset }} />
            <Timeline
              span={{ until }}
              waiting="Ready"
              ended="Ready with the next block"
              estimated={'at_height' in release}
            >
              {(now) =>
                length && (
                  <Meter share={progressAt({ from: until - length, until }, now) ?? 0} emphasised />
                )
              }
            </Timeline>
          </li>
        );
      })}
    </ul>
  );
}

export function Claims({
  staking,
  claims,
  owner,
}: {
  staking: Staking;
  claims: Claim[];
  owner: string;
}) {
  const { pool, clock } = staking;
  if (claims.length === 0) return <p className="text-muted">Nothing is unbonding.</p>;
  const { ready, waiting } = splitClaims(claims, clock);
  waiting.sort((a, b) => timeOfEnd(a.release, clock) - timeOfEnd(b.release, clock));
  const later = waiting.slice(SHOWN_AT_FIRST);
  return (
    <Stack>
      {waiting.length > 0 && (
        <Waiting staking={staking} claims={waiting.slice(0, SHOWN_AT_FIRST)} />
      )}
      {later.length > 0 && (
        <Disclosure label={`${later.length} more`}>
          <Waiting staking={staking} claims={later} />
        </Disclosure>
      )}
      <Details>
        <Detail label="Ready to collect">
          <AmountText amount={{ units: sumOf(ready), asset: pool.asset }} />
        </Detail>
      </Details>
      <TransactionForm
        action="Collect"
        messages={
          sumOf(ready) > 0n ? [collect(pool.address, owner)] : 'Nothing has finished unbonding.'
        }
      />
    </Stack>
  );
}
