import { lazy, Suspense, useState } from 'react';
import { ActionList } from '@/components/actions/ActionList';
import { ActionPicker } from '@/components/actions/ActionPicker';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { SelectField } from '@/components/ui/Field';
import { Form } from '@/components/ui/Form';
import { Stack } from '@/components/ui/Stack';
import { SubmitButton } from '@/components/ui/SubmitButton';
import { Tabs } from '@/components/ui/Tabs';
import { useNetwork } from '@/context/network';
import type { RemoteMessage } from '@/lib/actions/messages';
import { withTimeout } from '@/lib/actions/timeout';
import type { SmartAccount } from '@/lib/smart-accounts/account';
import { MAX_MESSAGES } from '@/lib/smart-accounts/action';
import { WRONG_SIZE } from '@/lib/smart-accounts/errors';
import { executeDirectly } from '@/lib/smart-accounts/messages';
import type { ActionDraft } from '@/lib/smart-accounts/prepare';
import { DAY_MS, HOUR_MS } from '@/lib/text/time';

const SignDialog = lazy(() => import('./SignDialog'));

const KINDS = [
  'send',
  'execute',
  'transfer',
  'delegate',
  'undelegate',
  'claim',
  'vote',
  'raw',
] as const;

const WAYS = [
  { value: 'sign', label: 'Sign for someone else' },
  { value: 'direct', label: 'Do it now' },
] as const;

const LIFETIMES = [
  { value: String(HOUR_MS), label: 'In an hour' },
  { value: String(DAY_MS), label: 'In a day' },
  { value: String(7 * DAY_MS), label: 'In a week' },
  { value: String(30 * DAY_MS), label: 'In 30 days' },
  { value: String(365 * DAY_MS), label: 'In a year' },
];

export function Composer({ account: { address, owner } }: { account: SmartAccount }) {
  const { rpc } = useNetwork();
  const [steps, setSteps] = useState<readonly RemoteMessage[]>([]);
  const [way, setWay] = useState<'sign' | 'direct'>('sign');
  const [lifetime, setLifetime] = useState(String(DAY_MS));
  const [draft, setDraft] = useState<ActionDraft>();
  const tooMany = steps.length > MAX_MESSAGES ? WRONG_SIZE.cause : undefined;
  const blockedBy = steps.length === 0 ? 'Add an action to the list.' : tooMany;

  async function build() {
    const msgs = await Promise.all(steps.map((step) => withTimeout(rpc, step, 0)));
    return [executeDirectly(address, owner, msgs)];
  }

  function openDialog() {
    if (!blockedBy) setDraft({ account: address, steps, lifetimeMs: Number(lifetime) });
  }

  return (
    <Card title="Act">
      <Stack>
        <ActionPicker
          kinds={KINDS}
          account={address}
          voteField="option"
          onAdd={(step) => setSteps([...steps, step])}
        />
        <hr />
        <ActionList rpc={rpc} list={steps} onChange={setSteps} />
        <Tabs label="Who submits it" tabs={WAYS} value={way} onChange={setWay} />
        {way === 'direct' ? (
          <TransactionForm
            messages={blockedBy ?? { build }}
            action="Review action"
            onSent={() => setSteps([])}
          />
        ) : (
          <Form onSubmit={openDialog}>
            <SelectField
              label="Expires"
              hint="Signing is free. Whoever submits it pays the fee."
              options={LIFETIMES}
              value={lifetime}
              onChange={setLifetime}
            />
            <SubmitButton blockedBy={blockedBy}>Review and sign</SubmitButton>
          </Form>
        )}
      </Stack>
      <Suspense>
        {draft && (
          <SignDialog
            draft={draft}
            onSigned={() => setSteps([])}
            onClose={() => setDraft(undefined)}
          />
        )}
      </Suspense>
    </Card>
  );
}
