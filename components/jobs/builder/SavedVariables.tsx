import * as v from 'valibot';
import { Button } from '@/components/ui/Button';
import { useNetwork } from '@/context/network';
import { useStored } from '@/context/stored';
import { draftVariableSchema, type DraftVariable } from '@/lib/jobs/draft/draft';
import { KIND_RULES } from '@/lib/jobs/engine/kind';
import { versioned } from '@/lib/storage/stored';

const format = versioned(1, v.array(draftVariableSchema));

/** By name, for this network. */
export function useSavedVariables() {
  const [saved = [], setSaved] = useStored(`orrery/job-variables/${useNetwork().id}`, format);
  const without = ({ name }: DraftVariable) => saved.filter((other) => other.name !== name);
  return {
    saved,
    isSaved: (variable: DraftVariable) =>
      saved.some((other) => JSON.stringify(other) === JSON.stringify(variable)),
    save: (variable: DraftVariable) => setSaved([...without(variable), variable]),
    forget: (variable: DraftVariable) => setSaved(without(variable)),
  };
}

export function SavedVariables({ onUse }: { onUse: (variable: DraftVariable) => void }) {
  const { saved, forget } = useSavedVariables();
  if (saved.length === 0) return null;
  return (
    <div className="border-t pt-3">
      <h3 className="mb-1 font-medium">Saved variables</h3>
      <ul>
        {saved.map((variable) => (
          <li key={variable.name} className="flex items-center gap-1 py-1">
            <span className="mr-auto min-w-0 foreign">
              {variable.name}{' '}
              <span className="text-muted">· {KIND_RULES[variable.kind].title}</span>
            </span>
            <Button
              size="small"
              aria-label={`Use ${variable.name}`}
              onClick={() => onUse(variable)}
            >
              Use
            </Button>
            <Button
              size="small"
              tone="quiet"
              aria-label={`Forget ${variable.name}`}
              onClick={() => forget(variable)}
            >
              Forget
            </Button>
          </li>
        ))}
      </ul>
    </div>
  );
}
