import { useMutation } from '@tanstack/react-query';
import { useEffect, useState, type KeyboardEvent } from 'react';
import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { Button } from '@/components/ui/Button';
import { TextField } from '@/components/ui/Field';
import { RawDisclosure } from '@/components/ui/RawDisclosure';
import { Skeleton } from '@/components/ui/Skeleton';
import { readProblem } from '@/lib/chain/read-problem';
import type { Finding } from '@/lib/console/probe/finding';
import { outline, probe, type Attempt } from '@/lib/console/probe/names';
import type { Json } from '@/lib/json/value';

function ModuleField({ onName }: { onName: (name: string) => void }) {
  const [typed, setTyped] = useState('');
  const name = typed.trim();

  /** Enter would otherwise submit the call's form. */
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (name !== '') onName(name);
  }

  return (
    <TextField
      onKeyDown={onKeyDown}
      label="Module"
      value={typed}
      onChange={setTyped}
      autoCapitalize="none"
      hint="This is a glue contract, which cannot list its modules. Enter the name of one."
      suffix={
        <Button size="small" tone="quiet" disabled={name === ''} onClick={() => onName(name)}>
          Look inside
        </Button>
      }
    />
  );
}

interface FoundProps {
  finding: Finding;
  onName: (name: string) => void;
  /** For the top level, whose outline would replace the message before anything was chosen. */
  onUse: (() => void) | undefined;
}

function Found({ finding, onName, onUse }: FoundProps) {
  if (finding.kind === 'modules') return <ModuleField onName={onName} />;
  if (finding.kind === 'nothing') {
    return (
      <div>
        <p>The contract gave no names here.</p>
        <RawDisclosure label="Its answer">{finding.reason}</RawDisclosure>
      </div>
    );
  }
  if (finding.kind === 'fields') {
    const names = Object.keys(finding.fields).join(', ');
    return (
      <div className="flex flex-col items-start gap-2">
        <p className="foreign">
          {names ? `Fields: ${names}. There may be others.` : 'It needs no fields here.'}
        </p>
        {onUse && (
          <Button size="small" onClick={onUse}>
            Use as the message
          </Button>
        )}
      </div>
    );
  }
  if (finding.names.length === 0) return <p>It takes nothing here.</p>;
  return (
    <div className="flex flex-wrap gap-2">
      {finding.names.map((name) => (
        <Button key={name} size="small" className="max-w-full" onClick={() => onName(name)}>
          <span className="truncate font-mono text-xs">{name}</span>
        </Button>
      ))}
    </div>
  );
}

interface ProbeProps<Trial> {
  attempt: Trial;
  onOutline: (outline: Json) => void;
}

function Explorer({ attempt, onOutline }: ProbeProps<Attempt>) {
  const asking = useMutation({ mutationFn: (path: string[]) => probe(attempt, path) });
  const { mutate, data, error, variables: path = [] } = asking;
  useEffect(() => mutate([]), [mutate]);

  function enter(name: string) {
    const inner = [...path, name];
    mutate(inner, { onSuccess: (finding) => onOutline(outline(inner, finding)) });
  }

  return (
    <section aria-label="Message names" className="flex flex-col gap-3 rounded-lg border p-3">
      {path.length > 0 && (
        <p className="flex items-center justify-between gap-3">
          <span className="min-w-0 font-mono text-xs foreign">{path.join(' › ')}</span>
          <Button size="small" tone="quiet" onClick={() => mutate(path.slice(0, -1))}>
            Back
          </Button>
        </p>
      )}
      {error && (
        <ProblemNotice problem={readProblem(error)}>
          <Button size="small" onClick={() => mutate(path)}>
            Try again
          </Button>
        </ProblemNotice>
      )}
      {data ? (
        <Found
          finding={data}
          onName={enter}
          onUse={path.length > 0 ? undefined : () => onOutline(outline([], data))}
        />
      ) : (
        !error && <Skeleton rows={1} />
      )}
      <p className="text-xs text-muted">
        Found from the contract’s refusal of a made-up name. Nothing is signed or sent.
      </p>
    </section>
  );
}

export default function Probe({ attempt, onOutline }: ProbeProps<Attempt | string>) {
  if (typeof attempt === 'string') return <p className="text-muted">{attempt}</p>;
  return <Explorer attempt={attempt} onOutline={onOutline} />;
}
