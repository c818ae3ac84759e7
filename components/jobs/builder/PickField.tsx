import { SelectField } from '@/components/ui/Field';
import type { Editing } from '../create/fields';

interface PickFieldProps<Choice> extends Editing<Choice> {
  label: string;
  choices: readonly Choice[];
  titleOf: (choice: Choice) => string;
}

/** A `SelectField` that keeps the type of its choices. */
export function PickField<Choice extends string>({
  label,
  choices,
  titleOf,
  value,
  onChange,
}: PickFieldProps<Choice>) {
  return (
    <SelectField
      {...{ label, value }}
      options={choices.map((choice) => ({ value: choice, label: titleOf(choice) }))}
      onChange={(text) => onChange(choices.find((choice) => choice === text) ?? value)}
    />
  );
}
