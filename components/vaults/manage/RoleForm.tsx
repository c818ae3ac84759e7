import { AddressForm } from '@/components/tx/AddressForm';
import { SelectField } from '@/components/ui/Field';
import { useSelect } from '@/components/ui/use-select';
import { setRole } from '@/lib/vaults/index-vault/messages';
import { whyCannotSet } from '@/lib/vaults/index-vault/plans';
import { ROLES } from '@/lib/vaults/index-vault/vault';
import type { FormProps } from '../index-vault/form-parts';

export function RoleForm({ me, vault }: FormProps) {
  const [chosen = ROLES[0], field] = useSelect(ROLES, ({ role, title }) => ({
    value: role,
    label: title,
  }));
  return (
    <>
      <SelectField label="Role" {...field} />
      <AddressForm
        label="New holder"
        action="Review new holder"
        refusal={whyCannotSet(vault, me, chosen.role)}
        message={(holder) => setRole(vault.address, me, chosen.role, holder)}
      />
    </>
  );
}
