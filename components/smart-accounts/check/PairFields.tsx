import { useMutation } from '@tanstack/react-query';
import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { Button } from '@/components/ui/Button';
import { SelectField, TextAreaField, TextField } from '@/components/ui/Field';
import { useSignText } from '@/context/wallet/sign-text';
import {
  DATA_FORMS,
  messageMistake,
  readData,
  readSignature,
  type DataForm,
} from '@/lib/smart-accounts/signatures';
import { walletProblem } from '@/lib/wallet/wallet-problem';

export interface TypedPair {
  id: number;
  data: string;
  form: DataForm;
  signature: string;
}

interface PairFieldsProps {
  pair: TypedPair;
  onChange: (changes: Partial<TypedPair>) => void;
  onSigned: () => void;
}

const FORMS = DATA_FORMS.map((value) => ({ value, label: value }));

export function PairFields({
  pair: { data, form, signature },
  onChange,
  onSigned,
}: PairFieldsProps) {
  const signText = useSignText();
  const signing = useMutation({
    async mutationFn(sign: (text: string) => Promise<string>) {
      onChange({ signature: await sign(data) });
      onSigned();
    },
  });
  const unsignable = messageMistake(data);
  return (
    <>
      <TextAreaField
        label="Message"
        rows={2}
        value={data}
        onChange={(text) => onChange({ data: text })}
        hint="Exactly as it was signed: spaces and line breaks count."
        error={readData(data, form).mistake}
      />
      <SelectField
        label="Written as"
        options={FORMS}
        value={form}
        onChange={(chosen) => onChange({ form: DATA_FORMS.find((one) => one === chosen) ?? form })}
      />
      <TextField
        label="Signature"
        spellCheck={false}
        autoCapitalize="none"
        value={signature}
        onChange={(text) => onChange({ signature: text })}
        hint="Base64, hex, or the JSON that a wallet returns."
        error={signature.trim() === '' ? undefined : readSignature(signature).mistake}
      />
      {signText && form === 'text' && (
        <div className="flex flex-wrap items-center gap-2">
          <Button
            size="small"
            disabled={unsignable !== undefined}
            busy={signing.isPending}
            onClick={() => signing.mutate(signText)}
          >
            Sign it with my wallet
          </Button>
          <p className="text-xs text-muted">
            {unsignable ?? 'Sign only text that you wrote or understand.'}
          </p>
        </div>
      )}
      {signing.error && <ProblemNotice problem={walletProblem(signing.error)} />}
    </>
  );
}
