import { useState } from 'react';
import { SelectField, TextAreaField, TextField } from '@/components/ui/Field';
import { useNetwork } from '@/context/network';
import { QUERY_KINDS } from '@/lib/chain/query-kinds';
import { sendQuery } from '@/lib/modules/messages';
import { hostRpc } from '@/lib/modules/names';
import type { Host } from '@/lib/modules/registry';
import { queryFromFields, queryFromJson, readField } from '@/lib/modules/typed-query';
import { SendForm } from './SendForm';

const AS_JSON = 'json';

const KINDS = [
  ...Object.entries(QUERY_KINDS).map(([value, { title }]) => ({ value, label: title })),
  { value: AS_JSON, label: 'Any other, as JSON' },
];

export function QueryForm({ host }: { host: Host }) {
  const remote = hostRpc(useNetwork().rpc, host.chain)?.chain;
  const [kind, setKind] = useState('bank.balance');
  const [typed, setTyped] = useState<Record<string, string>>({});
  const query =
    kind === AS_JSON ? queryFromJson(typed[AS_JSON] ?? '') : queryFromFields(kind, typed, remote);

  const bind = (name: string, reading: { mistake: string } | { value: unknown }) => ({
    value: typed[name] ?? '',
    onChange: (text: string) => setTyped({ ...typed, [name]: text }),
    error: typed[name] && 'mistake' in reading ? reading.mistake : undefined,
  });

  return (
    <SendForm
      host={host}
      action="Review query"
      build={(to) => ('value' in query ? sendQuery(to, query.value) : query.mistake)}
    >
      <SelectField
        label="Kind of query"
        options={KINDS}
        value={kind}
        onChange={setKind}
        hint="The answer is stored on this chain, where anyone can read it."
      />
      {kind === AS_JSON && <TextAreaField label="Query" rows={5} {...bind(AS_JSON, query)} />}
      {Object.entries(QUERY_KINDS[kind]?.fields ?? {}).map(([name, field]) => {
        const { label, type } = field;
        const props = { label, ...bind(name, readField(field, typed[name] ?? '', remote)) };
        return type === 'json' ? (
          <TextAreaField key={name} rows={3} {...props} />
        ) : (
          <TextField key={name} spellCheck={false} autoCapitalize="none" {...props} />
        );
      })}
    </SendForm>
  );
}
