import type { ReactNode } from 'react';
import { Form } from '@/components/ui/Form';
import { SubmitButton } from '@/components/ui/SubmitButton';
import type { RemoteMessage } from '@/lib/actions/messages';

/** An editor reads from the chain that the account is on. */
export interface EditorProps {
  /** The address that will send the message. */
  account: string;
  voteField: 'option' | 'vote';
  onAdd: (message: RemoteMessage) => void;
}

interface EditorFormProps extends Pick<EditorProps, 'onAdd'> {
  /** The action, or what must be done before there is one. */
  message: RemoteMessage | string;
  children: ReactNode;
}

export function EditorForm({ message, onAdd, children }: EditorFormProps) {
  return (
    <Form onSubmit={() => typeof message !== 'string' && onAdd(message)}>
      {children}
      <SubmitButton tone="secondary" blockedBy={typeof message === 'string' ? message : undefined}>
        Add to the list
      </SubmitButton>
    </Form>
  );
}
