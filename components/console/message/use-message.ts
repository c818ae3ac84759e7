import { useState } from 'react';
import type { Facts } from '@/lib/console/facts';
import { blank, Typed } from '@/lib/console/schema/draft';
import { finish, mistakeIn } from '@/lib/console/schema/mistakes';
import type { EntryPoint } from '@/lib/console/schema/read-schema';
import type { Shape } from '@/lib/console/schema/shape';
import { writeJson, type Json } from '@/lib/json/value';
import { visibleJson } from '@/lib/json/visible';
import { useSchema } from './use-schema';

export type Mode = 'form' | 'json';

function laidOut(text: string): string {
  const read = finish(text);
  return visibleJson('value' in read ? writeJson(read.value, '  ') : text);
}

/** What a form starts from. Nothing for text that is not JSON. */
function formValue(shape: Shape, draft: Json): Json | undefined {
  if (!(draft instanceof Typed)) return draft;
  if (draft.text.trim() === '') return blank(shape);
  const read = finish(draft.text);
  return 'value' in read ? read.value : undefined;
}

/** A message that is written in a form or as JSON. `json` is there once it can be sent. */
export function useMessage(code: Facts['code'] | undefined, entry: EntryPoint, initial = '') {
  const schema = useSchema(code, entry);
  const [draft, setDraft] = useState<Json>(() => new Typed(laidOut(initial)));
  const [wanted, setMode] = useState<Mode>();

  const { shape } = schema;
  const value = shape && formValue(shape, draft);
  const form = shape && value !== undefined ? { shape, value } : undefined;
  const schemaMistake = form && mistakeIn(form.shape, form.value);
  // A link's message that the form cannot show in full is shown as JSON.
  const isOdd = draft instanceof Typed && draft.text !== '' && schemaMistake !== undefined;
  const mode: Mode = form && (wanted ?? (isOdd ? 'json' : 'form')) === 'form' ? 'form' : 'json';

  const text = draft === null ? '' : writeJson(draft, '  ');
  const result =
    form && mode === 'form'
      ? schemaMistake
        ? { mistake: schemaMistake }
        : finish(writeJson(form.value))
      : finish(text, shape);
  const mistake = 'mistake' in result ? result.mistake : undefined;

  function setText(typed: string) {
    setDraft(new Typed(typed));
    setMode('json');
  }

  return {
    json: 'json' in result ? result.json : undefined,
    mistake: mistake ?? '',
    editor: { schema, mode, form, text, mistake, schemaMistake, setMode, setText, setDraft },
  };
}

export type Editor = ReturnType<typeof useMessage>['editor'];
