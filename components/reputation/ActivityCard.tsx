import { lazy, Suspense, useState } from 'react';
import { Address } from '@/components/chain/Address';
import { Time } from '@/components/chain/Time';
import { Badge } from '@/components/ui/Badge';
import { Button } from '@/components/ui/Button';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Notice } from '@/components/ui/Notice';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import type { Tone } from '@/components/ui/tone';
import { pointsText, remoteOf } from '@/lib/reputation/activities';
import type { Did } from '@/lib/reputation/dids';
import type { Entry } from '@/lib/reputation/profile';
import type { Standing } from '@/lib/reputation/standing';
import { CriterionDetails } from './CriterionDetails';

const CheckForm = lazy(() => import('./CheckForm'));
const CheckPath = lazy(() => import('./CheckPath'));

const STATES: Record<Standing['state'], { title: string; tone: Tone }> = {
  'not-done': { title: 'Not done', tone: 'neutral' },
  checking: { title: 'Being checked', tone: 'accent' },
  done: { title: 'Done', tone: 'good' },
  'not-met': { title: 'Not met', tone: 'warn' },
  'timed-out': { title: 'Timed out', tone: 'warn' },
  failed: { title: 'Check failed', tone: 'warn' },
  broken: { title: 'Not answering', tone: 'bad' },
};

function why({ standing, config }: Entry): string | undefined {
  switch (standing.state) {
    case 'not-met':
      // The contract's own words for coins are in base units.
      return config && !remoteOf(config)
        ? 'No linked address holds the least balance.'
        : `${standing.reason}.`;
    case 'failed':
      return `The other chain gave no usable answer: ${standing.reason}.`;
    case 'timed-out':
      return 'The question did not reach the other chain in time. It can be asked again.';
    case 'broken':
      return 'This activity’s contract does not answer, so it counts for nothing just now.';
    default:
      return undefined;
  }
}

interface ActivityCardProps {
  entry: Entry;
  did: Did;
  /** The connected account, if it is one of the DID's. */
  member: string | undefined;
}

export function ActivityCard({ entry, did, member }: ActivityCardProps) {
  const { id, name, description, score, config, standing } = entry;
  const { state, check } = standing;
  const { title, tone } = STATES[state];
  const [wantsPath, setWantsPath] = useState<boolean>();
  const showsPath = wantsPath ?? (member !== undefined && state === 'checking');
  const asked = remoteOf(config) && check;
  const reason = why(entry);

  return (
    <Card as="article" title={name} aside={<Badge tone={tone}>{title}</Badge>}>
      <Stack>
        {description && <p className="foreign text-muted">{description}</p>}
        {reason && <Notice tone="warn">{reason}</Notice>}
        <Details>
          <Detail label="Worth">{pointsText(score)}</Detail>
          {config && <CriterionDetails criterion={config.criterion} />}
          {standing.state === 'done' && standing.address && (
            <Detail label="Earned by">
              <Address address={standing.address} />
            </Detail>
          )}
          {check && (
            <Detail label={state === 'checking' ? 'Asked' : 'Checked'}>
              <Time millis={check.time} />
            </Detail>
          )}
        </Details>
        {asked && (
          <Button size="small" aria-expanded={showsPath} onClick={() => setWantsPath(!showsPath)}>
            {showsPath ? 'Hide the packet’s path' : 'Show the packet’s path'}
          </Button>
        )}
        <Suspense fallback={<Skeleton rows={2} />}>
          {asked && showsPath && <CheckPath activity={id} number={asked.number} />}
        </Suspense>
        <Suspense fallback={<Skeleton rows={1} />}>
          {member && state !== 'done' && <CheckForm {...{ entry, did, member }} />}
        </Suspense>
      </Stack>
    </Card>
  );
}
