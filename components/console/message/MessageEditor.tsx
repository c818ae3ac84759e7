import { lazy, Suspense, useState } from 'react';
import { QueryView } from '@/components/chain/QueryView';
import { Button } from '@/components/ui/Button';
import { TextAreaField } from '@/components/ui/Field';
import { Skeleton } from '@/components/ui/Skeleton';
import { Tabs } from '@/components/ui/Tabs';
import type { Attempt } from '@/lib/console/probe/names';
import { writeJson } from '@/lib/json/value';
import { RootField } from './ShapeField';
import type { Editor, Mode } from './use-message';

const Probe = lazy(() => import('./Probe'));
const SchemaDrop = lazy(() => import('./SchemaDrop'));

const MODES: { value: Mode; label: string }[] = [
  { value: 'form', label: 'Form' },
  { value: 'json', label: 'JSON' },
];

interface MessageEditorProps extends Editor {
  /** How to try a message without effect, or why that cannot be done yet. */
  attempt: Attempt | string;
}

function JsonField({ text, setText, mistake, schemaMistake }: Editor) {
  const isEmpty = text.trim() === '';
  return (
    <TextAreaField
      label="Message as JSON"
      rows={8}
      value={text}
      onChange={setText}
      error={isEmpty ? undefined : mistake}
      hint={
        schemaMistake && !isEmpty
          ? `It does not match the schema. ${schemaMistake}`
          : 'Every digit of a number is sent as it is written.'
      }
    />
  );
}

export default function MessageEditor({ attempt, ...editor }: MessageEditorProps) {
  const { schema, mode, form, setMode, setDraft, setText } = editor;
  const [help, setHelp] = useState<'probe' | 'schema'>();
  const helpButton = (name: typeof help, label: string) => (
    <Button
      size="small"
      aria-expanded={help === name}
      onClick={() => setHelp(help === name ? undefined : name)}
    >
      {label}
    </Button>
  );

  if (schema.pending?.isLoading) return <Skeleton />;
  return (
    <>
      {schema.pending && <QueryView query={schema.pending}>{() => null}</QueryView>}
      {schema.shape && <Tabs label="Editor" tabs={MODES} value={mode} onChange={setMode} />}
      {form && mode === 'form' ? (
        <RootField
          {...form}
          onChange={(value) => {
            setDraft(value);
            setMode('form');
          }}
        />
      ) : (
        <JsonField {...editor} />
      )}
      <div className="flex flex-wrap gap-2">
        {helpButton('probe', 'Find message names')}
        {helpButton('schema', schema.shape ? 'Use another schema' : 'Add a schema')}
      </div>
      {schema.isDropped && (
        <p className="text-xs text-muted">
          The form is from your file. Nothing proves that it describes this code.
        </p>
      )}
      <Suspense fallback={<Skeleton rows={1} />}>
        {help === 'probe' && (
          <Probe attempt={attempt} onOutline={(outline) => setText(writeJson(outline, '  '))} />
        )}
        {help === 'schema' && (
          <SchemaDrop
            onSchema={(added) => {
              schema.add(added);
              setMode(undefined);
            }}
          />
        )}
      </Suspense>
    </>
  );
}
