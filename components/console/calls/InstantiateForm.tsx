import { lazy, Suspense, useState } from 'react';
import { TextField } from '@/components/ui/Field';
import type { SignedCall } from '@/lib/console/call';
import type { Filling } from '@/lib/console/link';
import { labelMistake } from '@/lib/console/rules';
import { useMessage } from '../message/use-message';
import { Yours } from '../Yours';
import { AdminFields, useAdminFields } from './AdminFields';
import { CallForm } from './CallForm';
import { CodeField, useCodeField } from './CodeField';
import { FundsFields, useFunds } from './FundsFields';
import { useSimulation } from './use-simulation';

const MessageEditor = lazy(() => import('../message/MessageEditor'));

export function InstantiateForm({ filling }: { filling: Omit<Filling, 'kind'> }) {
  const { code, ...typed } = useCodeField(filling.code);
  const [typedLabel, setLabel] = useState(filling.label ?? '');
  const message = useMessage(code, 'instantiate', filling.json);
  const coins = useFunds(filling.funds);
  const { admin, ...choice } = useAdminFields(filling.admin);

  const label = typedLabel.trim();
  const base = { kind: 'instantiate' as const, codeId: code?.id ?? 0n };
  const attempt = useSimulation((json) => ({
    ...base,
    label: 'probe',
    admin: '',
    json,
    funds: [],
  }));

  function call(): SignedCall | string {
    if (!code) return typed.mistake;
    if (!message.json) return message.mistake;
    if (!coins.funds) return coins.mistake;
    if (admin === undefined) return choice.mistake;
    return labelMistake(label) ?? { ...base, label, admin, json: message.json, funds: coins.funds };
  }

  return (
    <CallForm call={call()} action="Review contract" aside={<Yours />}>
      <CodeField label="Code id" {...typed.field} />
      <TextField
        label="Label"
        value={typedLabel}
        onChange={setLabel}
        hint="The name that explorers show."
        error={label === '' ? undefined : labelMistake(label)}
      />
      <Suspense>
        {code && <MessageEditor key={code.checksum} {...message.editor} attempt={attempt} />}
      </Suspense>
      <FundsFields {...coins.field} />
      <AdminFields label="Admin, who can replace its code" offersMine {...choice.field} />
    </CallForm>
  );
}
