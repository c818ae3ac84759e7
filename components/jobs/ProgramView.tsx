import { Notice } from '@/components/ui/Notice';
import { Stack } from '@/components/ui/Stack';
import { useNetwork } from '@/context/network';
import { useTimeZone } from '@/context/stored';
import { actionWords } from '@/lib/jobs/action-words';
import { holds } from '@/lib/jobs/engine/condition';
import type { Evaluation } from '@/lib/jobs/engine/evaluate';
import { attempt } from '@/lib/jobs/engine/mistake';
import type { Program } from '@/lib/jobs/engine/program';
import type { Scope } from '@/lib/jobs/engine/scope';
import { fieldsOf, type Condition } from '@/lib/jobs/engine/syntax';
import { withAdvice } from '@/lib/jobs/errors';
import { balancesIn, testWords, variableWords, type Wording } from '@/lib/jobs/words';
import { HoldsBadge } from './HoldsBadge';
import { ValueText } from './ValueText';

const HEADING = 'mb-1 text-xs font-semibold tracking-wide text-muted uppercase';

function branchOf(condition: Condition, wording: Wording): [string, Condition[]] {
  if ('expr' in condition) return [testWords(condition.expr, wording), []];
  if ('not' in condition) return ['The opposite of', [condition.not]];
  if ('and' in condition) return [condition.and.length > 0 ? 'All of' : 'Always', condition.and];
  return [condition.or.length > 0 ? 'Any of' : 'Never', condition.or];
}

interface ConditionTreeProps {
  condition: Condition;
  scope: Scope | undefined;
  wording: Wording;
}

function ConditionTree({ condition, scope, wording }: ConditionTreeProps) {
  const [words, parts] = branchOf(condition, wording);
  return (
    <>
      <p className="flex items-start justify-between gap-3 py-1">
        <span className="min-w-0 foreign">{words}</span>
        <HoldsBadge outcome={scope && attempt(() => holds(condition, scope))} />
      </p>
      {parts.length > 0 && (
        <ul className="ml-1 border-l pl-3">
          {parts.map((part, position) => (
            <li key={position}>
              <ConditionTree condition={part} {...{ scope, wording }} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

export function VerdictNotice({ verdict: { value, mistake } }: Pick<Evaluation, 'verdict'>) {
  if (!value) {
    return (
      <Notice tone="warn" title="It cannot run as things stand.">
        {withAdvice(mistake)}
      </Notice>
    );
  }
  if (value.terminates) return <Notice tone="warn" title="Its stop condition holds now." />;
  return value.due ? (
    <Notice tone="good" title="It is due now." />
  ) : (
    <Notice tone="neutral" title="It is not due now." />
  );
}

interface ProgramViewProps {
  program: Program;
  owner: string | undefined;
  isRecurring: boolean;
  /** With one, each condition shows whether it holds, and each variable its value. */
  scope: Scope | undefined;
}

export function ProgramView({ program, owner, isRecurring, scope }: ProgramViewProps) {
  const { chain } = useNetwork();
  const wording = { zone: useTimeZone()[0], balances: balancesIn(program.variables, chain) };
  return (
    <Stack>
      {program.executions.map(({ condition, messages }, position) => (
        <div key={position}>
          <h3 className={HEADING}>{position > 0 ? 'Or else, when' : 'When'}</h3>
          <ConditionTree condition={condition} {...{ scope, wording }} />
          <h3 className={`${HEADING} mt-3`}>Do</h3>
          <ol className="flex flex-col gap-1 foreign">
            {messages.map((message, step) => (
              <li key={step}>{actionWords(chain, owner, message).text}</li>
            ))}
          </ol>
        </div>
      ))}
      {program.terminate && (
        <div>
          <h3 className={HEADING}>Stop when</h3>
          <ConditionTree condition={program.terminate} {...{ scope, wording }} />
        </div>
      )}
      {program.variables.length > 0 && (
        <div>
          <h3 className={HEADING}>Variables</h3>
          {program.variables.map((variable, position) => {
            const [{ name, kind }, outcome] = [fieldsOf(variable), scope?.outcomes[position]];
            return (
              <details key={position} className="py-1 foreign">
                <summary className="min-h-6 rounded-sm">
                  <span className="font-medium">{name}</span>
                  {outcome && (
                    <>
                      : <ValueText kind={kind} outcome={outcome} />
                    </>
                  )}
                </summary>
                <p className="text-xs text-muted">{variableWords(variable, isRecurring, chain)}</p>
              </details>
            );
          })}
        </div>
      )}
    </Stack>
  );
}
