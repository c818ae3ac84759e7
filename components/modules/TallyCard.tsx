import { Time } from '@/components/chain/Time';
import { Results } from '@/components/polls';
import type { Tally } from '@/lib/modules/remote-polls';
import { toMillis } from '@/lib/text/time';

export function TallyCard({ tally, host }: { tally: Tally; host: string }) {
  return (
    <div className="flex flex-col gap-2">
      <Results title="Tally read back" poll={tally} />
      <p className="text-xs foreign text-muted">
        “<bdi>{tally.question}</bdi>”, as {host} counted it on{' '}
        <Time millis={toMillis(tally.time)} />.
      </p>
    </div>
  );
}
