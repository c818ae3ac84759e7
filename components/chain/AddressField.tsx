import { TextField, type TextFieldProps } from '@/components/ui/Field';
import { useNetwork } from '@/context/network';
import { parseAddress } from '@/lib/chain/address';

export function AddressField(props: Pick<TextFieldProps, 'label' | 'hint' | 'value' | 'onChange'>) {
  const { chain } = useNetwork();
  const parsed = parseAddress(props.value, chain);
  return (
    <TextField
      {...props}
      placeholder={`${chain.bech32Prefix}1…`}
      spellCheck={false}
      autoCapitalize="none"
      error={parsed.kind === 'invalid' ? parsed.reason : undefined}
    />
  );
}
