import { useState } from 'react';
import { ActionList } from '@/components/actions/ActionList';
import { ActionPicker } from '@/components/actions/ActionPicker';
import { TimeoutField, useTimeoutField } from '@/components/ibc/TimeoutField';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { Disclosure } from '@/components/ui/Disclosure';
import { TextField } from '@/components/ui/Field';
import { Stack } from '@/components/ui/Stack';
import { OnChain } from '@/context/network';
import type { RemoteMessage } from '@/lib/actions/messages';
import type { Rpc } from '@/lib/chain/rpc';
import { packetMemoMistake } from '@/lib/ibc/memo';
import { abilitiesOf } from '@/lib/interchain/abilities';
import type { Controller } from '@/lib/interchain/controller';
import { sendActions } from '@/lib/interchain/messages';

const DEFAULT_TIMEOUT_MINUTES = 10;
const MAX_ACTIONS = 20;

interface ComposerProps {
  controller: Controller;
  host: Rpc;
  /** By the chain: a late timeout on an old channel makes the controller think its new one closed. */
  isOpen: boolean;
  account: string;
  owner: string;
}

export default function Composer({ controller, host, isOpen, account, owner }: ComposerProps) {
  const { actions, voteField } = abilitiesOf(controller);
  const [list, setList] = useState<readonly RemoteMessage[]>([]);
  const [memo, setMemo] = useState('');
  const timeout = useTimeoutField(DEFAULT_TIMEOUT_MINUTES);
  const [first, ...others] = actions;
  if (!first)
    return (
      <Card title="Actions">
        Orrery cannot send actions through this version of the controller.
      </Card>
    );

  function messages() {
    if (!isOpen) return 'The channel is not open.';
    if (list.length === 0) return 'Add an action to the list.';
    if (list.length > MAX_ACTIONS) return `One packet takes at most ${MAX_ACTIONS} actions.`;
    if (packetMemoMistake(memo)) return 'Correct the memo, under Advanced.';
    if (timeout.millis === undefined) return 'Correct the timeout, under Advanced.';
    return sendActions(controller.address, owner, {
      host,
      messages: list,
      memo: memo.trim(),
      timeoutMs: timeout.millis,
    });
  }

  return (
    <Card title="Actions">
      <Stack>
        <OnChain rpc={host}>
          <ActionPicker
            kinds={[first, ...others]}
            {...{ account, voteField }}
            onAdd={(message) => setList([...list, message])}
          />
        </OnChain>
        <hr />
        <TransactionForm messages={messages()} action="Review actions" onSent={() => setList([])}>
          <ActionList rpc={host} list={list} onChange={setList} />
          <Disclosure label="Advanced">
            <TextField
              label="Memo"
              value={memo}
              onChange={setMemo}
              error={packetMemoMistake(memo)}
            />
            <TimeoutField {...timeout.field} hint="On an ordered channel, a timeout closes it." />
          </Disclosure>
        </TransactionForm>
      </Stack>
    </Card>
  );
}
