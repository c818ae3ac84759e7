import { useState } from 'react';
import { SelectField } from '@/components/ui/Field';
import type { ActionKind, RemoteMessage } from '@/lib/actions/messages';
import type { EditorProps } from './EditorForm';
import { EDITORS } from './editors';

type ActionPickerProps = EditorProps & { kinds: readonly [ActionKind, ...ActionKind[]] };

/** A choice of action, and its editor. */
export function ActionPicker({ kinds, onAdd, ...props }: ActionPickerProps) {
  const [chosen, setChosen] = useState('');
  // Counts additions, so that each one leaves an empty editor.
  const [added, setAdded] = useState(0);
  const kind = kinds.find((one) => one === chosen) ?? kinds[0];
  const { Editor } = EDITORS[kind];

  function add(message: RemoteMessage) {
    onAdd(message);
    setAdded(added + 1);
  }

  return (
    <>
      <SelectField
        label="Action"
        value={kind}
        onChange={setChosen}
        options={kinds.map((value) => ({ value, label: EDITORS[value].title }))}
      />
      <Editor key={`${kind} ${added}`} {...props} onAdd={add} />
    </>
  );
}
