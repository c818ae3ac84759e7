import { useState } from 'react';
import { SelectField, TextAreaField, TextField } from '@/components/ui/Field';
import { raw, vote, VOTE_OPTIONS } from '@/lib/actions/messages';
import { fromBase64, toBase64 } from '@/lib/text/bytes';
import { parseWholeNumber } from '@/lib/text/whole-number';
import { EditorForm, type EditorProps } from './EditorForm';

export function VoteEditor({ voteField, onAdd }: EditorProps) {
  const [text, setText] = useState('');
  const [option, setOption] = useState('yes');
  const proposal = parseWholeNumber(text.replace(/^\s*#/, ''));
  return (
    <EditorForm
      message={proposal ? vote(voteField, proposal, option) : 'Enter the proposal’s number.'}
      onAdd={onAdd}
    >
      <div className="grid grid-cols-2 gap-3">
        <TextField label="Proposal" inputMode="numeric" value={text} onChange={setText} />
        <SelectField
          label="Vote"
          value={option}
          onChange={setOption}
          options={Object.entries(VOTE_OPTIONS).map(([value, label]) => ({ value, label }))}
        />
      </div>
    </EditorForm>
  );
}

/** With its padding, and without the line breaks that tools put in. */
function tidyBase64(text: string): string | undefined {
  try {
    return toBase64(fromBase64(text));
  } catch {
    return undefined;
  }
}

export function RawEditor({ onAdd }: EditorProps) {
  const [type, setType] = useState('');
  const [text, setText] = useState('');
  const typeUrl = /^\/?(\w+(\.\w+)+)$/.exec(type.trim())?.[1];
  const value = tidyBase64(text);

  function message() {
    if (!typeUrl) return 'Enter a type, such as /cosmos.bank.v1beta1.MsgSend.';
    return value ? raw(`/${typeUrl}`, value) : 'Enter the message as base64.';
  }

  return (
    <EditorForm message={message()} onAdd={onAdd}>
      <TextField
        label="Type"
        spellCheck={false}
        autoCapitalize="none"
        value={type}
        onChange={setType}
      />
      <TextAreaField
        label="Value"
        rows={3}
        value={text}
        onChange={setText}
        hint="The message in protobuf, as base64. Its signer must be the account that sends it."
        error={value === undefined ? 'That is not base64.' : undefined}
      />
    </EditorForm>
  );
}
