import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { TextField } from '@/components/ui/Field';
import { Form } from '@/components/ui/Form';
import { SubmitButton } from '@/components/ui/SubmitButton';
import { parseTxHash } from '@/lib/text/tx-hash';

interface HashFormProps {
  hint: string;
  action: string;
  pathOf: (hash: string) => string;
}

/** Opens a page about the transaction whose hash, or link in an explorer, is pasted. */
export function HashForm({ hint, action, pathOf }: HashFormProps) {
  const router = useRouter();
  const [text, setText] = useState('');
  const hash = parseTxHash(text);
  return (
    <Form onSubmit={() => hash && router.push(pathOf(hash))}>
      <TextField
        label="Transaction hash"
        spellCheck={false}
        value={text}
        onChange={setText}
        hint={hint}
        error={text.trim() && !hash ? 'A hash has 64 digits and letters from A to F.' : undefined}
      />
      <SubmitButton tone="secondary" blockedBy={hash ? undefined : 'Paste a hash.'}>
        {action}
      </SubmitButton>
    </Form>
  );
}
