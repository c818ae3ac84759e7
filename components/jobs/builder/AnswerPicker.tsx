import { JsonTree } from '@/components/chain/JsonTree';
import type { DraftVariable } from '@/lib/jobs/draft/draft';
import { selectorField } from '@/lib/jobs/draft/variables';
import { kindFor } from '@/lib/jobs/engine/kind';
import { attempt } from '@/lib/jobs/engine/mistake';
import { pathOf, selectorOf } from '@/lib/jobs/engine/selector';
import type { Json } from '@/lib/json/value';
import { CheckedField, type Editing } from '../create/fields';
import { bind } from './ListEditor';

/** An answer whose values can be pressed to select them. */
export function AnswerPicker({
  answer,
  ...editing
}: Editing<DraftVariable> & { answer: Json | undefined }) {
  const { value: variable, onChange } = editing;
  return (
    <>
      {answer !== undefined && (
        <div
          role="group"
          aria-label="Answer"
          className="max-h-72 overflow-y-auto rounded-lg border p-3"
        >
          <p className="mb-1 text-xs text-muted">Press the value that you want.</p>
          <JsonTree
            value={answer}
            picked={attempt(() => pathOf(variable.selector)).value}
            onPick={(path, part) =>
              onChange({
                ...variable,
                selector: selectorOf(path),
                kind: kindFor(part, variable.kind),
              })
            }
          />
        </div>
      )}
      <CheckedField label="Selector" read={selectorField} {...bind(editing)('selector')} />
    </>
  );
}
