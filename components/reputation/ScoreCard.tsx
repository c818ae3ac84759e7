import { ShareButton } from '@/components/chain/ShareButton';
import { Meter } from '@/components/ui/BarChart';
import { Card } from '@/components/ui/Card';
import { CopyText } from '@/components/ui/CopyText';
import { Notice } from '@/components/ui/Notice';
import { Stack } from '@/components/ui/Stack';
import { pointsText } from '@/lib/reputation/activities';
import { profilePath } from '@/lib/reputation/paths';
import { sumOf, type Profile } from '@/lib/reputation/profile';

export function ScoreCard({ profile }: { profile: Profile }) {
  const { did, score, counted, entries, isFromEngine } = profile;
  const possible = sumOf(entries);
  return (
    <Card title="Score" aside={<ShareButton path={profilePath(did.id)} />}>
      <Stack>
        <p className="text-muted">
          <span className="text-4xl font-semibold text-ink tabular-nums">
            {score.toLocaleString('en-US')}
          </span>{' '}
          of {pointsText(possible)}
        </p>
        <Meter share={possible > 0n ? Number(score) / Number(possible) : 0} emphasised />
        <ul aria-label="Breakdown" className="flex flex-col gap-2">
          {entries.map(({ id, name, score: worth }) => (
            <li key={id} className="flex justify-between gap-4">
              <span className="min-w-0 foreign text-muted">{name}</span>
              <span className="shrink-0 tabular-nums">
                {(counted.includes(id) ? worth : 0n).toLocaleString('en-US')} of{' '}
                {worth.toLocaleString('en-US')}
              </span>
            </li>
          ))}
        </ul>
        {!isFromEngine && (
          <Notice tone="warn">
            The score engine did not answer, so this is added up from the activities that did.
          </Notice>
        )}
        <CopyText text={did.id} />
      </Stack>
    </Card>
  );
}
