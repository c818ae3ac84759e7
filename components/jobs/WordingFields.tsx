import { useState } from 'react';
import { TextField } from '@/components/ui/Field';
import { firstMistake } from '@/components/ui/use-fields';
import { wordingMistakes, type Wording } from '@/lib/jobs/terms';

const LABELS = { name: 'Name', description: 'Description', labels: 'Labels' };

type Typed = Record<keyof Wording, string>;

/** A field follows `suggested` until it is typed into. */
export function useWording(suggested: Wording) {
  const [changes, setChanges] = useState<Partial<Typed>>({});
  const typed: Typed = { ...suggested, labels: suggested.labels.join(', '), ...changes };
  const wording = {
    name: typed.name.trim(),
    description: typed.description.trim(),
    labels:
      changes.labels
        ?.split(/[,;]/)
        .map((label) => label.trim())
        .filter(Boolean) ?? suggested.labels,
  };
  const mistakes = wordingMistakes(wording);
  const field = (name: keyof Wording) => ({
    label: LABELS[name],
    value: typed[name],
    onChange: (text: string) => setChanges({ ...changes, [name]: text }),
    error: typed[name] === '' ? undefined : mistakes[name],
  });
  const isFine = Object.values(mistakes).every((mistake) => mistake === undefined);
  return { field, wording, blockedBy: isFine ? undefined : firstMistake(LABELS, mistakes) };
}

export function WordingFields({ field }: Pick<ReturnType<typeof useWording>, 'field'>) {
  return (
    <>
      <TextField {...field('name')} />
      <TextField {...field('description')} />
      <TextField
        {...field('labels')}
        hint="Optional, separated by commas. All of this is public."
      />
    </>
  );
}
