import { useTimeZone } from '@/context/stored';
import { isGroup, NEW_CONDITION, type DraftCondition } from '@/lib/jobs/draft/draft';
import { dateField } from '@/lib/jobs/draft/fields';
import { comparisonsOf, conditionOf, formulaField } from '@/lib/jobs/draft/rules';
import { holds } from '@/lib/jobs/engine/condition';
import { attempt } from '@/lib/jobs/engine/mistake';
import type { Scope } from '@/lib/jobs/engine/scope';
import { withAdvice } from '@/lib/jobs/errors';
import { COMPARISON_WORDS } from '@/lib/jobs/words';
import { zoneName } from '@/lib/text/wall-time';
import { CheckedField, type Editing } from '../create/fields';
import { HoldsBadge } from '../HoldsBadge';
import { bind, ListEditor } from './ListEditor';
import { PickField } from './PickField';

const MAX_DEPTH = 8;

const TITLES = {
  uint: 'Compare whole numbers',
  decimal: 'Compare decimals',
  int: 'Compare signed numbers',
  string: 'Compare text',
  bool: 'A variable is true',
  date: 'A date',
  and: 'All of these',
  or: 'Any of these',
  not: 'None of these',
};
const TESTS = ['uint', 'decimal', 'int', 'string', 'bool', 'date'] as const;
const GROUPS = ['and', 'or', 'not'] as const;

/** A test that becomes a group stays as its first part. */
function retyped(condition: DraftCondition, type: DraftCondition['type']): DraftCondition {
  const [first = 'eq'] = comparisonsOf(type);
  const op = comparisonsOf(type).includes(condition.op) ? condition.op : first;
  const parts = isGroup(condition) ? condition.parts : [condition];
  const changed = { ...condition, type, op, right: type === 'date' ? '' : condition.right };
  return { ...changed, parts: isGroup(changed) ? parts : [] };
}

function TestFields(editing: Editing<DraftCondition>) {
  const { type } = editing.value;
  const field = bind(editing);
  const [zone] = useTimeZone();
  if (type === 'bool') return <CheckedField label="Variable" {...field('left')} />;
  if (type === 'date') {
    return (
      <div className="grid items-start gap-3 sm:grid-cols-[1fr_2fr]">
        <PickField
          label="It is"
          choices={comparisonsOf(type)}
          titleOf={(op) => (op === 'gt' ? 'after' : 'before')}
          {...field('op')}
        />
        <CheckedField
          label="Date"
          type="datetime-local"
          hint={`In ${zoneName(zone)}.`}
          read={(text) => dateField(text, zone)}
          {...field('right')}
        />
      </div>
    );
  }
  const read = type === 'string' ? undefined : formulaField;
  return (
    <div className="grid items-start gap-3 sm:grid-cols-3">
      <CheckedField label={read ? 'Left side' : 'Variable'} read={read} {...field('left')} />
      <PickField
        label="Comparison"
        choices={comparisonsOf(type)}
        titleOf={(op) => COMPARISON_WORDS[op]}
        {...field('op')}
      />
      <CheckedField
        label={read ? 'Right side' : 'Text, or $name'}
        read={read}
        {...field('right')}
      />
    </div>
  );
}

interface ConditionEditorProps extends Editing<DraftCondition> {
  label: string;
  scope: Scope | undefined;
  depth?: number;
}

export function ConditionEditor({ label, scope, depth = 1, ...editing }: ConditionEditorProps) {
  const { value: draft, onChange } = editing;
  const [zone] = useTimeZone();
  const condition = attempt(() => conditionOf(draft, zone)).value;
  const outcome = condition && scope && attempt(() => holds(condition, scope));

  return (
    <div className="flex min-w-0 flex-col gap-3">
      <div className="grid grid-cols-[1fr_auto] items-end gap-3">
        <PickField
          label={label}
          choices={depth < MAX_DEPTH || isGroup(draft) ? [...TESTS, ...GROUPS] : TESTS}
          titleOf={(type) => TITLES[type]}
          value={draft.type}
          onChange={(type) => onChange(retyped(draft, type))}
        />
        <span role="status" className="pb-2.5">
          <HoldsBadge outcome={outcome} />
        </span>
      </div>
      {isGroup(draft) ? (
        <ListEditor
          noun="Part"
          fresh={NEW_CONDITION}
          least={1}
          most={10}
          {...bind(editing)('parts')}
        >
          {(part) => (
            <ConditionEditor {...part} label="Condition" scope={scope} depth={depth + 1} />
          )}
        </ListEditor>
      ) : (
        <TestFields {...editing} />
      )}
      {!isGroup(draft) && outcome?.mistake && (
        <p className="text-xs foreign text-warn">{withAdvice(outcome.mistake)}</p>
      )}
    </div>
  );
}
