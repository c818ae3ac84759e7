import { AddressField } from '@/components/chain/AddressField';
import { useAddressField } from '@/components/chain/use-address-field';
import { HandoverForm } from '@/components/tx/Handover';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { TextField } from '@/components/ui/Field';
import { useFields } from '@/components/ui/use-fields';
import { useNetwork } from '@/context/network';
import { setOwner, setPower } from '@/lib/attestations/messages';
import { parsePower, powerRule } from '@/lib/attestations/rules';
import { useAttestation } from './hooks';
import { NewClientForm } from './NewClientForm';

interface OwnerProps {
  owner: string;
}

function PowerForm({ owner }: OwnerProps) {
  const contract = useAttestation();
  const { field, address, clear } = useAddressField();
  const [values, fieldOf] = useFields({ power: '1' });
  const power = parsePower(values.power, 0);

  function messages() {
    if (!address) return 'Enter an attestator.';
    return power === undefined ? powerRule(0) : [setPower(contract, owner, address, power)];
  }
  return (
    <TransactionForm action="Review power" messages={messages()} onSent={clear}>
      <AddressField label="Attestator" {...field} />
      <TextField
        label="Power"
        hint="It counts on every client at once. 0 takes it away."
        inputMode="numeric"
        {...fieldOf('power', { power: power === undefined ? powerRule(0) : undefined })}
      />
    </TransactionForm>
  );
}

export default function OwnerControls({ owner }: OwnerProps) {
  const contract = useAttestation();
  const [, ...others] = useNetwork().rpcs;
  const [first] = others;
  return (
    <>
      <Card title="Assign power">
        <PowerForm owner={owner} />
      </Card>
      <Card title="New client">
        {first ? (
          <NewClientForm {...{ owner, first, others }} />
        ) : (
          <p className="text-muted">This network has one chain. Add another in Settings.</p>
        )}
      </Card>
      <Card title="Ownership">
        <HandoverForm atOnce message={(to) => setOwner(contract, owner, to)} />
      </Card>
    </>
  );
}
