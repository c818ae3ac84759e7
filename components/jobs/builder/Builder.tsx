import { useState } from 'react';
import { Card } from '@/components/ui/Card';
import { Choice } from '@/components/ui/Choice';
import { Stack } from '@/components/ui/Stack';
import { useNetwork } from '@/context/network';
import { useTimeZone } from '@/context/stored';
import { feeAsset } from '@/lib/amount/fee';
import {
  NEW_CONDITION,
  NEW_VARIABLE,
  newAction,
  newDraft,
  newRule,
  type Start,
} from '@/lib/jobs/draft/draft';
import { amountIn, countField } from '@/lib/jobs/draft/fields';
import { executorsField, planOf, sampleInputs, variablesSoFar } from '@/lib/jobs/draft/plan';
import { attempt } from '@/lib/jobs/engine/mistake';
import { CreateJob } from '../create/CreateJob';
import { CheckedField, CoinField } from '../create/fields';
import { useEvaluation } from '../use-evaluation';
import { ActionEditor } from './ActionEditor';
import { ConditionEditor } from './ConditionEditor';
import { bind, ListEditor } from './ListEditor';
import { SavedVariables } from './SavedVariables';
import { VariableEditor } from './VariableEditor';

export default function Builder({ start }: { start: Start }) {
  const { rpc, chain } = useNetwork();
  const { denom } = feeAsset(chain);
  const [zone] = useTimeZone();
  const [draft, setDraft] = useState(() => newDraft(denom, start));
  const field = bind({ value: draft, onChange: setDraft });

  const inputs = sampleInputs(draft.variables);
  const soFar = variablesSoFar(draft.variables, chain);
  const complete = soFar.filter((variable) => variable !== undefined);
  const live = useEvaluation({ variables: complete, executions: [] }, inputs).data;
  const scope = live?.scope;

  function standing(position: number) {
    const variable = soFar[position];
    const index =
      variable && live?.program.variables.length === complete.length
        ? complete.indexOf(variable)
        : -1;
    return { outcome: scope?.outcomes[index], answer: live?.answers[index] };
  }

  return (
    <CreateJob
      plan={attempt(() => planOf(draft, rpc, zone))}
      suggested={{ name: '' }}
      inputs={inputs}
    >
      <Card title="Variables">
        <Stack>
          <p className="text-muted">
            Values that the rules use. Each can use those above it, as $name.
          </p>
          <ListEditor noun="Variable" fresh={NEW_VARIABLE} most={16} {...field('variables')}>
            {(editing, position) => (
              <VariableEditor
                {...editing}
                {...standing(position)}
                earlier={draft.variables.slice(0, position)}
              />
            )}
          </ListEditor>
          <SavedVariables
            onUse={(variable) => field('variables').onChange([...draft.variables, variable])}
          />
        </Stack>
      </Card>
      <Card title="Rules">
        <Stack>
          <p className="text-muted">
            The first rule that holds is run. Each side of a comparison is a formula, such as debt *
            2 or time + 3600.
          </p>
          <ListEditor noun="Rule" fresh={newRule(denom)} least={1} most={5} {...field('rules')}>
            {(rule) => (
              <>
                <ConditionEditor label="When" scope={scope} {...bind(rule)('condition')} />
                <ListEditor
                  noun="Step"
                  fresh={newAction(denom)}
                  least={1}
                  most={10}
                  {...bind(rule)('actions')}
                >
                  {(action) => <ActionEditor {...action} />}
                </ListEditor>
              </>
            )}
          </ListEditor>
        </Stack>
      </Card>
      <Card title="Funds">
        <Stack>
          <p className="text-muted">
            They move to an account of the job’s own, and are all that it can spend.
          </p>
          <ListEditor noun="Coin" fresh={{ denom, amount: '' }} most={10} {...field('funds')}>
            {(coin) => (
              <CoinField label="Fund it with" read={(typed) => amountIn(typed, chain)} {...coin} />
            )}
          </ListEditor>
        </Stack>
      </Card>
      <Card title="Runs">
        <Stack>
          <CheckedField
            label="At most this many runs"
            inputMode="numeric"
            hint="It can run in every block in which a rule holds."
            read={countField}
            {...field('runs')}
          />
          <Choice
            type="checkbox"
            name="stop"
            checked={draft.stop !== undefined}
            onChange={(isOn) => field('stop').onChange(isOn ? NEW_CONDITION : undefined)}
          >
            End it early on a condition.
          </Choice>
          {draft.stop && (
            <ConditionEditor
              label="Stop when"
              scope={scope}
              value={draft.stop}
              onChange={field('stop').onChange}
            />
          )}
          <CheckedField
            label="Executors"
            rows={2}
            hint="Addresses that may execute it. With none, anyone may. A variable from a URL needs at least one."
            read={(typed) => executorsField(typed, chain)}
            {...field('executors')}
          />
        </Stack>
      </Card>
    </CreateJob>
  );
}
