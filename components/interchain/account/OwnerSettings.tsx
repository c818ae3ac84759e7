import { Address } from '@/components/chain/Address';
import { AddressField } from '@/components/chain/AddressField';
import { useAddressField } from '@/components/chain/use-address-field';
import { HandoverForm } from '@/components/tx/Handover';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { useSavedContracts } from '@/context/saved-contracts';
import { contractInfo } from '@/lib/chain/contract';
import type { Controller } from '@/lib/interchain/controller';
import { acceptOwnership, offerOwnership, setCallbackAddress } from '@/lib/interchain/messages';

interface OwnerSettingsProps {
  controller: Controller;
  me: string;
}

function CallbackForm({ controller, me }: OwnerSettingsProps) {
  const { field, address, clear } = useAddressField();
  const { data: isContract } = useChainQuery(
    ['is contract', address],
    address === undefined
      ? undefined
      : async (rpc) => (await contractInfo(rpc, address)) !== undefined,
  );

  function messages() {
    if (field.value.trim() === '' && controller.callbackAddress)
      return [setCallbackAddress(controller.address, me, null)];
    if (!address) return 'Enter a contract’s address.';
    if (isContract === undefined) return 'Looking that address up.';
    return isContract
      ? [setCallbackAddress(controller.address, me, address)]
      : 'That is not a contract, so every callback to it would fail.';
  }

  return (
    <TransactionForm
      messages={messages()}
      action="Review callbacks"
      tone="secondary"
      onSent={clear}
    >
      <AddressField
        label="Callback address"
        hint="A contract that is told each result. Leave empty for none."
        {...field}
      />
    </TransactionForm>
  );
}

export default function OwnerSettings(props: OwnerSettingsProps) {
  const { controller, me } = props;
  const { offer } = controller;
  const { add } = useSavedContracts('controllers');
  if (me !== controller.owner) {
    return (
      <Card title="Offered to you">
        <TransactionForm
          messages={[acceptOwnership(controller.address, me)]}
          action="Accept ownership"
          onSent={() => add(controller.address)}
        />
      </Card>
    );
  }
  return (
    <Card title="Settings">
      <Stack>
        <CallbackForm {...props} />
        <hr />
        {offer && offer.to !== me && (
          <p>
            It is on offer to <Address address={offer.to} />. To withdraw that, offer it to
            yourself.
          </p>
        )}
        <HandoverForm message={(to) => offerOwnership(controller.address, me, to)} />
      </Stack>
    </Card>
  );
}
