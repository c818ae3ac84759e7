import { useState } from 'react';
import { useContract } from '@/components/chain/RequireContract';
import { ReviewButton } from '@/components/tx/ReviewButton';
import { Card } from '@/components/ui/Card';
import { Choice, ChoiceGroup } from '@/components/ui/Choice';
import { Form } from '@/components/ui/Form';
import { useTransaction } from '@/context/transaction';
import { vote } from '@/lib/polls/messages';
import type { Poll } from '@/lib/polls/poll';

interface VoteFormProps {
  poll: Poll;
  voter: string | undefined;
  ownVote: string | undefined;
}

export function VoteForm({ poll, voter, ownVote }: VoteFormProps) {
  const polls = useContract('polls').address;
  const transaction = useTransaction();
  const [picked, setPicked] = useState<string>();
  const chosen = picked ?? ownVote;
  const hasVoted = ownVote !== undefined;

  function blockedBy() {
    if (chosen === undefined) return 'Choose an option.';
    return chosen === ownVote ? 'This is your vote. Choose another to change it.' : undefined;
  }

  async function submit() {
    if (!voter || chosen === undefined || blockedBy()) return;
    const ending = await transaction.review([vote(polls, voter, poll.id, chosen)]);
    if (ending === 'confirmed') setPicked(undefined);
  }

  return (
    <Card title={hasVoted ? 'Change your vote' : 'Vote'}>
      <Form onSubmit={submit}>
        <ChoiceGroup label="Your choice">
          {[...new Set(poll.options.map(({ text }) => text))].map((text) => (
            <Choice
              key={text}
              type="radio"
              name="option"
              checked={text === chosen}
              onChange={() => setPicked(text)}
            >
              {text}
            </Choice>
          ))}
        </ChoiceGroup>
        <ReviewButton blockedBy={blockedBy()}>Review vote</ReviewButton>
      </Form>
    </Card>
  );
}
