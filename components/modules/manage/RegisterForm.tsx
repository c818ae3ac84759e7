import { AddressField } from '@/components/chain/AddressField';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { TextField } from '@/components/ui/Field';
import { firstMistake, useFields } from '@/components/ui/use-fields';
import { useNetwork } from '@/context/network';
import { parseAddress } from '@/lib/chain/address';
import { manage } from '@/lib/modules/messages';
import { cleanName, cleanVersion, nameMistake, versionMistake } from '@/lib/modules/rules';
import { useClient } from '../hooks';
import { asOwner, type Role } from './role';

const LABELS = { namespace: 'Namespace', name: 'Name', version: 'Version', address: 'Contract' };

export function RegisterForm({ role }: { role: Role }) {
  const client = useClient();
  const [typed, field] = useFields({ namespace: '', name: '', version: '', address: '' });
  const parsed = parseAddress(typed.address, useNetwork().chain);
  const address = parsed.kind === 'address' ? parsed.address : undefined;
  const mistakes = {
    namespace: nameMistake(typed.namespace),
    name: nameMistake(typed.name),
    version: versionMistake(typed.version),
    address: address ? undefined : 'Enter its address.',
  };
  const id = {
    namespace: cleanName(typed.namespace),
    name: cleanName(typed.name),
    version: cleanVersion(typed.version),
  };
  const messages = asOwner(role, (owner) =>
    !address || Object.values(mistakes).some(Boolean)
      ? firstMistake(LABELS, mistakes)
      : [manage(client, owner, { register_module: { module: id, address } })],
  );
  return (
    <TransactionForm messages={messages} action="Review module">
      <TextField label={LABELS.namespace} autoCapitalize="none" {...field('namespace', mistakes)} />
      <TextField label={LABELS.name} autoCapitalize="none" {...field('name', mistakes)} />
      <TextField label={LABELS.version} placeholder="1.0.0" {...field('version', mistakes)} />
      <AddressField label={LABELS.address} {...field('address', {})} />
    </TransactionForm>
  );
}
