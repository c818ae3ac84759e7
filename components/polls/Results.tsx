import { Badge } from '@/components/ui/Badge';
import { BarChart } from '@/components/ui/BarChart';
import { Card } from '@/components/ui/Card';
import { leaders, percentOf, totalVotes, type Poll } from '@/lib/polls/poll';
import { count } from '@/lib/text/words';

interface ResultsProps {
  poll: Pick<Poll, 'options'>;
  ownVote?: string | undefined;
  title?: string;
}

export function Results({ poll, ownVote, title = 'Results' }: ResultsProps) {
  const total = totalVotes(poll);
  const leading = leaders(poll);
  const bars = poll.options.map((option) => ({
    label: (
      <>
        <bdi>{option.text}</bdi> {option.text === ownVote && <Badge tone="accent">Your vote</Badge>}
      </>
    ),
    figure: (
      <>
        <span className="text-muted">{count(option.votes, 'vote')}</span>{' '}
        <span className="inline-block w-12 text-right font-medium">{percentOf(poll, option)}</span>
      </>
    ),
    share: option.votes / Math.max(total, 1),
    emphasised: leading.includes(option),
  }));

  return (
    <Card title={title} aside={<p className="text-muted">{count(total, 'voter')}</p>}>
      <BarChart label="Votes for each option" bars={bars} />
    </Card>
  );
}
