import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { Card } from '@/components/ui/Card';
import { TextField } from '@/components/ui/Field';
import { Form } from '@/components/ui/Form';
import { SubmitButton } from '@/components/ui/SubmitButton';
import { attestationPath, parseTxHash } from '@/lib/text/tx-hash';

export function CheckForm() {
  const router = useRouter();
  const [typed, setTyped] = useState('');
  const hash = parseTxHash(typed);
  return (
    <Card title="Is this packet attested?">
      <Form onSubmit={() => hash && router.push(attestationPath(hash))}>
        <TextField
          label="Transaction hash"
          hint="Of the transaction that sent it. A transfer’s path also links here."
          error={
            typed.trim() && !hash ? 'A hash has 64 digits and letters from A to F.' : undefined
          }
          spellCheck={false}
          value={typed}
          onChange={setTyped}
        />
        <SubmitButton blockedBy={hash ? undefined : 'Enter a hash.'}>Check</SubmitButton>
      </Form>
    </Card>
  );
}
