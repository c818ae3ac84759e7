import { SelectField } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { useNetwork } from '@/context/network';
import type { DraftVariable } from '@/lib/jobs/draft/draft';
import { jsonField } from '@/lib/jobs/draft/json-fields';
import { QUERY_FORMS } from '@/lib/jobs/draft/query-forms';
import { headersField, urlField } from '@/lib/jobs/draft/variables';
import { attempt } from '@/lib/jobs/engine/mistake';
import { METHODS } from '@/lib/jobs/engine/syntax';
import { PUBLIC_REQUESTS } from '@/lib/jobs/words';
import type { Json } from '@/lib/json/value';
import { CheckedField, type Editing } from '../create/fields';
import { AnswerPicker } from './AnswerPicker';
import { bind } from './ListEditor';
import { PickField } from './PickField';

const QUERIES = Object.entries(QUERY_FORMS).map(([value, { title }]) => ({ value, label: title }));

export const JSON_HINT = 'A whole string "$warp.variable.name" stands for a variable.';

export function QueryForm({
  answer,
  ...editing
}: Editing<DraftVariable> & { answer: Json | undefined }) {
  const { chain } = useNetwork();
  const field = bind(editing);
  const { query, queryFields } = editing.value;
  const note =
    query === 'stargate' ? 'Only some chains answer these. Stock wasmd does not.' : undefined;
  return (
    <>
      <SelectField label="Query" options={QUERIES} hint={note} {...field('query')} />
      {Object.entries(QUERY_FORMS[query]?.fields ?? {}).map(([name, { label, read, isJson }]) => (
        <CheckedField
          key={name}
          label={label}
          rows={isJson ? 3 : undefined}
          hint={isJson && JSON_HINT}
          value={queryFields[name] ?? ''}
          onChange={(text) => field('queryFields').onChange({ ...queryFields, [name]: text })}
          read={(text) => read(text, chain)}
        />
      ))}
      <AnswerPicker {...editing} answer={answer} />
    </>
  );
}

export function ExternalForm(editing: Editing<DraftVariable>) {
  const field = bind(editing);
  const { method, sample } = editing.value;
  return (
    <>
      <Notice tone="warn">
        {PUBLIC_REQUESTS} Whoever executes the job reports the value, and the chain cannot check it.
      </Notice>
      <CheckedField
        label="URL"
        type="url"
        read={urlField}
        hint="A keeper asks it only if its operator lists the host."
        {...field('url')}
      />
      <PickField
        label="Method"
        choices={METHODS}
        titleOf={(name) => name.toUpperCase()}
        {...field('method')}
      />
      <CheckedField
        label="Headers"
        rows={2}
        read={headersField}
        hint="Optional. One Name: value on each line."
        {...field('headers')}
      />
      {method !== 'get' && (
        <CheckedField label="Body" rows={3} hint={JSON_HINT} {...field('body')} />
      )}
      <CheckedField
        label="Sample answer"
        rows={3}
        read={jsonField}
        hint="Optional. Paste one to choose from. Orrery does not ask the URL."
        {...field('sample')}
      />
      <AnswerPicker {...editing} answer={attempt(() => jsonField(sample)).value} />
    </>
  );
}
