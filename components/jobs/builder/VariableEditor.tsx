import { Button } from '@/components/ui/Button';
import { Choice } from '@/components/ui/Choice';
import { Disclosure } from '@/components/ui/Disclosure';
import { Tabs } from '@/components/ui/Tabs';
import type { DraftVariable } from '@/lib/jobs/draft/draft';
import { nameField, updateField, valueField } from '@/lib/jobs/draft/variables';
import { KIND_RULES } from '@/lib/jobs/engine/kind';
import { attempt, type Outcome } from '@/lib/jobs/engine/mistake';
import { KINDS } from '@/lib/jobs/engine/syntax';
import type { Json } from '@/lib/json/value';
import { CheckedField, ROW, type Editing } from '../create/fields';
import { ValueText } from '../ValueText';
import { bind } from './ListEditor';
import { PickField } from './PickField';
import { useSavedVariables } from './SavedVariables';
import { ExternalForm, JSON_HINT, QueryForm } from './SourceForms';

const SOURCES = [
  { value: 'query', label: 'From the chain' },
  { value: 'static', label: 'Set here' },
  { value: 'external', label: 'From a URL' },
] as const;

const FORMULA_HINT = 'A number or a formula, such as debt * 2 or time + 3600.';

interface VariableEditorProps extends Editing<DraftVariable> {
  earlier: readonly DraftVariable[];
  /** How it stands now, once it is complete. */
  outcome: Outcome<string> | undefined;
  answer: Json | undefined;
}

export function VariableEditor({ earlier, outcome, answer, ...editing }: VariableEditorProps) {
  const { value: variable } = editing;
  const { kind, source, reinitialize, encode } = variable;
  const field = bind(editing);
  const { isSaved, save } = useSavedVariables();
  const readName = (typed: string) => nameField(typed, earlier);
  const readUpdate = (typed: string) => updateField(typed, variable);
  const otherHint = kind === 'json' ? JSON_HINT : 'The value, or $name for an earlier variable.';

  return (
    <>
      <div className={ROW}>
        <CheckedField label="Variable name" read={readName} {...field('name')} />
        <PickField
          label="Kind"
          choices={KINDS}
          titleOf={(each) => KIND_RULES[each].title}
          {...field('kind')}
        />
      </div>
      <Tabs label="Source" tabs={SOURCES} {...field('source')} />
      {source === 'query' && <QueryForm {...editing} answer={answer} />}
      {source === 'external' && <ExternalForm {...editing} />}
      {source === 'static' && (
        <CheckedField
          label="Value"
          rows={kind === 'json' ? 3 : undefined}
          hint={KIND_RULES[kind].domain ? FORMULA_HINT : otherHint}
          read={(typed) => valueField(typed, kind)}
          {...field('value')}
        />
      )}
      {outcome && (
        <p role="status" className="rounded-lg bg-sunken px-3 py-2 foreign">
          Now: <ValueText kind={kind} outcome={outcome} />
        </p>
      )}
      <Disclosure label="Between runs, and encoding">
        <Choice
          type="checkbox"
          name="reinitialize"
          checked={reinitialize}
          onChange={field('reinitialize').onChange}
        >
          Work it out afresh for every run. Otherwise it keeps its first run’s value, or is updated.
        </Choice>
        <div className={ROW}>
          <CheckedField
            label="After a run"
            hint="Optional. Its next value."
            read={readUpdate}
            {...field('onSuccess')}
          />
          <CheckedField
            label="After a failed run"
            hint="Optional."
            read={readUpdate}
            {...field('onError')}
          />
        </div>
        <Choice type="checkbox" name="encode" checked={encode} onChange={field('encode').onChange}>
          Put it into messages as base64.
        </Choice>
      </Disclosure>
      {attempt(() => readName(variable.name)).value && (
        <Button
          size="small"
          className="w-fit"
          disabled={isSaved(variable)}
          onClick={() => save(variable)}
        >
          {isSaved(variable) ? 'Saved in this browser' : 'Save in this browser'}
        </Button>
      )}
    </>
  );
}
