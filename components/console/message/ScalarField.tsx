import { Button } from '@/components/ui/Button';
import { TextAreaField, TextField } from '@/components/ui/Field';
import { useChainAccount } from '@/context/wallet/chain-account';
import { textOf, tidyInteger, Typed } from '@/lib/console/schema/draft';
import { ownMistake } from '@/lib/console/schema/mistakes';
import type { Shape } from '@/lib/console/schema/shape';
import { readJson } from '@/lib/json/read';
import { writeJson, type Json } from '@/lib/json/value';
import { visibleJson } from '@/lib/json/visible';
import { fromBase64, fromUtf8, toBase64, toUtf8 } from '@/lib/text/bytes';

export interface FieldProps<Kind = Shape['kind']> {
  label: string;
  about?: string | undefined;
  isOptional: boolean;
  shape: Shape & { kind: Kind };
  /** Null while it is unset. */
  value: Json;
  onChange: (value: Json) => void;
}

const ADDRESS_NAME = /(addr|address|owner|recipient|spender|admin|author|user|minter|operator)$/i;

const isJson = (text: string) => 'value' in readJson(text);

function base64Hint(text: string): string {
  const decoded = fromUtf8(fromBase64(text));
  return isJson(decoded)
    ? `It stands for ${visibleJson(decoded)}`
    : 'Base64. JSON that is typed here can be encoded.';
}

function kindHint(shape: Shape, text: string, isSound: boolean): string | undefined {
  if (shape.kind === 'integer') return 'A whole number.';
  if (shape.kind !== 'text') return 'JSON.';
  if (shape.format === 'decimal') return 'A decimal number.';
  return shape.format === 'base64' && isSound ? base64Hint(text) : undefined;
}

export function ScalarField(props: FieldProps) {
  const { label, about, isOptional, shape, value, onChange } = props;
  const mine = useChainAccount().data?.address;
  const isJsonField = shape.kind === 'json';
  const text = isJsonField && value !== null ? writeJson(value) : textOf(value);
  const mistake = value === null ? undefined : ownMistake(shape, value);
  const field = {
    label,
    value: text,
    error: text === '' ? undefined : mistake,
    hint: [about, kindHint(shape, text, !mistake)].filter(Boolean).join(' '),
  };

  function type(typed: string) {
    const kept = shape.kind === 'integer' ? tidyInteger(typed) : typed;
    const isText = shape.kind === 'text' || (shape.kind === 'integer' && shape.isQuoted);
    if (kept === '' && (isOptional || !isText)) onChange(null);
    else onChange(isText ? kept : new Typed(kept));
  }

  function helper() {
    if (shape.kind !== 'text') return undefined;
    const fill = (name: string, filled: string) => (
      <Button size="small" tone="quiet" onClick={() => onChange(filled)}>
        {name}
      </Button>
    );
    if (shape.format === 'base64') {
      return mistake && isJson(text) ? fill('Encode', toBase64(toUtf8(text))) : undefined;
    }
    const isAddress = shape.format === 'address' || ADDRESS_NAME.test(label.split(' ')[0] ?? '');
    return mine && isAddress && text === '' ? fill('Mine', mine) : undefined;
  }

  // A field of one line would hide a line break.
  if (isJsonField || /[\r\n]/.test(text))
    return <TextAreaField {...field} rows={3} onChange={type} />;
  return (
    <TextField
      {...field}
      spellCheck={false}
      autoCapitalize="none"
      suffix={helper()}
      onChange={type}
    />
  );
}
