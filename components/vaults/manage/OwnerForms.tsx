import { useContractAddress } from '@/components/chain/RequireContract';
import { AddressForm } from '@/components/tx/AddressForm';
import { HandoverForm } from '@/components/tx/Handover';
import { updateOwner, updateStrategy } from '@/lib/vaults/simple/messages';

export default function OwnerForms({ me, owner }: { me: string; owner: string | undefined }) {
  const vault = useContractAddress('vault');
  // Where the vault does not name its owner, the review finds out.
  const refusal = owner && owner !== me ? 'Only the vault’s owner can do this.' : undefined;
  return (
    <div className="grid items-start gap-6 md:grid-cols-2">
      <AddressForm
        label="New strategy address"
        hint="It takes new deposits only. Nobody’s coins move."
        action="Review strategy"
        refusal={refusal}
        message={(address) => updateStrategy(vault, me, address)}
      />
      <HandoverForm
        atOnce
        refusal={refusal}
        message={(address) => updateOwner(vault, me, address)}
      />
    </div>
  );
}
