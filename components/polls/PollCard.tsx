import { Badge } from '@/components/ui/Badge';
import { Meter } from '@/components/ui/BarChart';
import { CARD } from '@/components/ui/Card';
import { Link } from '@/components/ui/Link';
import { leaders, percentOf, pollPath, totalVotes, type Poll } from '@/lib/polls/poll';
import { count } from '@/lib/text/words';
import { useOwnVote } from './hooks';

function standing(poll: Poll): string {
  const [leader, ...tied] = leaders(poll);
  if (!leader) return 'No votes yet';
  if (tied.length > 0) return `${tied.length + 1} options are tied`;
  return `“${leader.text}” leads with ${percentOf(poll, leader)}`;
}

export function PollCard({ poll }: { poll: Poll }) {
  const { data: ownVote } = useOwnVote(poll.id);
  const total = totalVotes(poll);
  const [leader] = leaders(poll);

  return (
    <li className={`${CARD} relative flex flex-col gap-3 p-4 hover:border-edge sm:p-5`}>
      <div className="flex flex-1 items-start justify-between gap-3">
        <h2 className="line-clamp-3 min-w-0 text-base font-semibold foreign">
          <Link href={pollPath(poll.id)} className="-outline-offset-2 after:absolute after:inset-0">
            {poll.question}
          </Link>
        </h2>
        {typeof ownVote === 'string' && <Badge tone="accent">You voted</Badge>}
      </div>
      <Meter share={leader ? leader.votes / total : 0} emphasised />
      <div className="flex justify-between gap-3 text-muted">
        <p className="truncate">{standing(poll)}</p>
        <p className="shrink-0 tabular-nums">{count(total, 'vote')}</p>
      </div>
    </li>
  );
}
