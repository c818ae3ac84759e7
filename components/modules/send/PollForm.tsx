import { useState } from 'react';
import { Badge } from '@/components/ui/Badge';
import { Choice, ChoiceGroup } from '@/components/ui/Choice';
import { SelectField, TextField } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { Skeleton } from '@/components/ui/Skeleton';
import { useDebounced } from '@/components/ui/use-debounced';
import { useSelect } from '@/components/ui/use-select';
import { useNetwork } from '@/context/network';
import { askForTally, voteRemotely, type Envelope } from '@/lib/modules/messages';
import { hostTitle } from '@/lib/modules/names';
import type { Host } from '@/lib/modules/registry';
import { idMistake, optionMistakes } from '@/lib/polls';
import { TallyCard } from '../TallyCard';
import { SendForm } from './SendForm';
import {
  useRemotePoll,
  useRemotePolls,
  useRemoteVersions,
  useTallyReadBack,
} from './use-remote-poll';

/** No poll has an empty id. */
const ANOTHER = { id: '', question: 'Another poll, by its link name' };

export function PollForm({ host, isVote }: { host: Host; isVote: boolean }) {
  const title = hostTitle(useNetwork().rpc, host.chain);
  const [exact, versionField] = useSelect(['', ...useRemoteVersions(host)], (value) => ({
    value,
    label: value || 'Latest',
  }));
  const version = exact ? { version: exact } : 'latest';
  const polls = useRemotePolls(host, version);
  const [listed, pollField] = useSelect([...(polls.data?.newest ?? []), ANOTHER], (poll) => ({
    value: poll.id,
    label: poll.question,
  }));
  const [typedId, setTypedId] = useState('');
  const isTyped = listed === ANOTHER;
  const id = isTyped ? typedId.trim() : (listed?.id ?? '');
  const settledId = useDebounced(id);
  const readId = idMistake(id) === undefined && (!isTyped || settledId === id) ? id : undefined;

  const found = useRemotePoll(host, version, readId);
  const tally = useTallyReadBack(host, readId);
  const { poll, ownVote } = found.data ?? {};
  const isUnreadable = !polls.data || (found.isError && !found.data);
  const [picked, setPicked] = useState({ id, option: '' });
  const option = picked.id === id ? picked.option : '';
  const pick = (text: string) => setPicked({ id, option: text });
  const idError = poll === null ? `${title} has no such poll.` : idMistake(id);

  function build(to: Envelope) {
    if (polls.data === null) return `That version of the module is not registered on ${title}.`;
    if (id === '') return 'Enter the poll’s link name.';
    if (idError) return idError;
    if (!isVote) return askForTally(to, id, version);
    if (option.trim() === '') return 'Choose an option.';
    return (
      optionMistakes([option])[0] ?? voteRemotely(to, id, poll ? option : option.trim(), version)
    );
  }

  if (polls.isLoading && polls.errorUpdateCount === 0) return <Skeleton />;
  return (
    <>
      <SendForm host={host} action={isVote ? 'Review vote' : 'Review request'} build={build}>
        {polls.data === undefined && (
          <Notice tone="neutral">
            The polls on {title} cannot be read from here, so type what you are asking for.
          </Notice>
        )}
        <SelectField label="Poll" {...pollField} />
        {isTyped && (
          <TextField
            label="Link name"
            autoCapitalize="none"
            value={typedId}
            onChange={setTypedId}
            error={id === '' ? undefined : idError}
          />
        )}
        {isVote && isUnreadable && <TextField label="Option" value={option} onChange={pick} />}
        {isVote && poll && (
          <ChoiceGroup label="Your choice">
            {poll.options.map(({ text }) => (
              <Choice
                key={text}
                type="radio"
                name="option"
                checked={text === option}
                onChange={() => pick(text)}
              >
                {text} {text === ownVote && <Badge tone="accent">Your vote</Badge>}
              </Choice>
            ))}
          </ChoiceGroup>
        )}
        <SelectField label={`Version of the module on ${title}`} {...versionField} />
      </SendForm>
      {tally && <TallyCard tally={tally} host={title} />}
    </>
  );
}
