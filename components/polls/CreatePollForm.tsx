'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { useContract } from '@/components/chain/RequireContract';
import { ReviewButton } from '@/components/tx/ReviewButton';
import { Card } from '@/components/ui/Card';
import { TextField } from '@/components/ui/Field';
import { Form } from '@/components/ui/Form';
import { useDebounced } from '@/components/ui/use-debounced';
import { useTransaction } from '@/context/transaction';
import { useAccount } from '@/context/wallet/provider';
import { ID_TAKEN } from '@/lib/polls/errors';
import { createPoll } from '@/lib/polls/messages';
import { pollPath } from '@/lib/polls/poll';
import * as rules from '@/lib/polls/rules';
import { usePoll } from './hooks';
import { OptionFields } from './OptionFields';
import { OtherCodeNotice } from './OtherCodeNotice';

function useIsTaken(id: string): boolean {
  const settledId = useDebounced(id);
  const { data: existing } = usePoll(rules.idMistake(settledId) ? undefined : settledId);
  return existing?.id === id;
}

export function CreatePollForm() {
  const polls = useContract('polls').address;
  const account = useAccount();
  const transaction = useTransaction();
  const router = useRouter();
  const [question, setQuestion] = useState('');
  const [rows, setRows] = useState(['', '']);
  const [typedId, setTypedId] = useState<string>();

  const idText = typedId ?? rules.suggestId(question);
  const poll = { id: idText.trim(), question: question.trim(), options: rules.filledOptions(rows) };
  const idMistake = useIsTaken(poll.id) ? ID_TAKEN.cause : rules.idMistake(poll.id);
  const questionMistake = rules.questionMistake(question);

  function blockedBy() {
    if (questionMistake) return poll.question ? 'Shorten the question.' : questionMistake;
    if (poll.options.length < rules.LIMITS.minOptions) return 'Give at least two options.';
    if (rules.optionMistakes(rows).some(Boolean)) return 'Correct the options.';
    return idMistake && 'Correct the link name.';
  }

  async function submit() {
    if (!account || blockedBy()) return;
    const ending = await transaction.review([createPoll(polls, account.address, poll)]);
    if (ending === 'confirmed') router.push(pollPath(poll.id));
  }

  return (
    <Card className="max-w-xl">
      <OtherCodeNotice />
      <Form onSubmit={submit}>
        <TextField
          label="Question"
          value={question}
          onChange={setQuestion}
          error={poll.question ? questionMistake : undefined}
        />
        <OptionFields rows={rows} onChange={setRows} />
        <TextField
          label="Link name"
          value={idText}
          onChange={setTypedId}
          spellCheck={false}
          autoCapitalize="none"
          hint="The poll’s id on the chain, and the end of its link."
          error={poll.question || poll.id ? idMistake : undefined}
        />
        <ReviewButton blockedBy={blockedBy()}>Review poll</ReviewButton>
      </Form>
    </Card>
  );
}
