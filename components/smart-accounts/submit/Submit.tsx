'use client';

import { lazy, Suspense, useState, useSyncExternalStore } from 'react';
import { Button } from '@/components/ui/Button';
import { TextField } from '@/components/ui/Field';
import { FileDrop } from '@/components/ui/FileDrop';
import { Form } from '@/components/ui/Form';
import { Skeleton } from '@/components/ui/Skeleton';
import { SubmitButton } from '@/components/ui/SubmitButton';

const ActionView = lazy(() => import('./ActionView'));

function onHashChange(listener: () => void) {
  window.addEventListener('hashchange', listener);
  return () => window.removeEventListener('hashchange', listener);
}

function Chooser({ onChoose }: { onChoose: (source: File | string) => void }) {
  const [link, setLink] = useState('');
  const blockedBy = link.trim() === '' ? 'Paste a link, or choose a file.' : undefined;
  return (
    <>
      <FileDrop label="Drop or choose a file" onFile={onChoose}>
        A signed action from an account’s owner. You see what it does before anything is sent.
      </FileDrop>
      <Form onSubmit={() => blockedBy ?? onChoose(link)}>
        <TextField label="Or paste its link" spellCheck={false} value={link} onChange={setLink} />
        <SubmitButton tone="secondary" blockedBy={blockedBy}>
          Open it
        </SubmitButton>
      </Form>
    </>
  );
}

function Opener({ fragment }: { fragment: string }) {
  const [source, setSource] = useState<File | string | undefined>(fragment || undefined);
  if (source === undefined) return <Chooser onChoose={setSource} />;
  return (
    <Suspense fallback={<Skeleton />}>
      <ActionView source={source} />
      <Button className="self-start" onClick={() => setSource(undefined)}>
        Open another
      </Button>
    </Suspense>
  );
}

export function Submit() {
  const fragment = useSyncExternalStore(
    onHashChange,
    () => window.location.hash,
    () => '',
  );
  return (
    <div className="flex max-w-2xl flex-col gap-4">
      <Opener key={fragment} fragment={fragment} />
    </div>
  );
}
