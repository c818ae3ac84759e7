import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { Card } from '@/components/ui/Card';
import { TextField } from '@/components/ui/Field';
import { Form } from '@/components/ui/Form';
import { SubmitButton } from '@/components/ui/SubmitButton';
import { useNetwork } from '@/context/network';
import { profilePath } from '@/lib/reputation/paths';
import { parseSubject } from '@/lib/reputation/subject';

export function FindProfile() {
  const router = useRouter();
  const [text, setText] = useState('');
  const subject = parseSubject(text, useNetwork().network.chains);
  const mistake = subject.kind === 'invalid' ? subject.reason : undefined;
  const isBlank = text.trim() === '';

  function open() {
    if (subject.kind !== 'invalid') router.push(profilePath(subject.text));
  }

  return (
    <Card title="Find a profile">
      <Form onSubmit={open}>
        <TextField
          label="DID or address"
          placeholder="did:orrery:…"
          spellCheck={false}
          autoCapitalize="none"
          value={text}
          onChange={setText}
          error={isBlank ? undefined : mistake}
        />
        <SubmitButton
          tone="secondary"
          blockedBy={isBlank ? mistake : mistake && 'Correct it first.'}
        >
          Open profile
        </SubmitButton>
      </Form>
    </Card>
  );
}
