import { Plus, X } from 'lucide-react';
import { Button } from '@/components/ui/Button';
import { TextField } from '@/components/ui/Field';
import { LIMITS, optionMistakes } from '@/lib/polls/rules';

export function OptionFields(props: { rows: string[]; onChange: (rows: string[]) => void }) {
  const { rows, onChange } = props;
  const mistakes = optionMistakes(rows);

  const removeButton = (position: number) => (
    <Button
      tone="quiet"
      size="small"
      aria-label={`Remove option ${position + 1}`}
      onClick={() => onChange(rows.toSpliced(position, 1))}
    >
      <X />
    </Button>
  );

  return (
    <>
      {rows.map((row, position) => (
        <TextField
          key={position}
          label={`Option ${position + 1}`}
          value={row}
          onChange={(text) => onChange(rows.with(position, text))}
          error={mistakes[position]}
          suffix={rows.length > LIMITS.minOptions && removeButton(position)}
        />
      ))}
      {rows.length < LIMITS.maxOptions ? (
        <Button size="small" className="self-start" onClick={() => onChange([...rows, ''])}>
          <Plus />
          Add an option
        </Button>
      ) : (
        <p className="text-xs text-muted">A poll has at most {LIMITS.maxOptions} options.</p>
      )}
    </>
  );
}
