import { AddressField } from '@/components/chain/AddressField';
import { ExpiryField, useExpiryField } from '@/components/chain/ExpiryField';
import { useAddressField } from '@/components/chain/use-address-field';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { useChainStatus } from '@/context/chain-query';
import { hasExpired } from '@/lib/chain/expiration';
import { ALREADY_OWNER, OFFER_ENDED } from '@/lib/vesting/errors';
import { acceptOwnership, offerOwnership, revokeOffer } from '@/lib/vesting/messages';
import type { Vesting } from '@/lib/vesting/vesting';

interface HandoverProps {
  vesting: Vesting;
  me: string;
}

function OfferForm({ vesting: { address, recipient, isOurs }, me }: HandoverProps) {
  const usual = recipient === me ? undefined : recipient;
  const { field, address: to, clear } = useAddressField(usual);
  const { field: expiryField, expiry } = useExpiryField();

  function messages() {
    if (!to) return 'Enter the new owner’s address.';
    if (to === me) return ALREADY_OWNER.cause;
    if (!expiry) return 'Waiting for the chain’s time.';
    return [offerOwnership(address, me, to, isOurs ? expiry.millis : undefined)];
  }

  return (
    <TransactionForm messages={messages()} action="Review handover" tone="secondary" onSent={clear}>
      <AddressField
        label="Hand over to"
        hint={`${usual ? 'Leave empty for the recipient. ' : ''}It stays yours until they accept.`}
        {...field}
      />
      {isOurs && <ExpiryField {...expiryField} />}
    </TransactionForm>
  );
}

/** For the owner, and for whoever the contract is offered to. */
export default function Handover({ vesting, me }: HandoverProps) {
  const { address, owner, offer } = vesting;
  const status = useChainStatus().data;
  if (!offer) return <OfferForm {...{ vesting, me }} />;
  if (me === owner) {
    const messages = [revokeOffer(address, me)];
    return <TransactionForm messages={messages} action="Withdraw the offer" tone="secondary" />;
  }
  const hasEnded = status && hasExpired(offer.ends, status);
  return (
    <TransactionForm
      messages={hasEnded ? OFFER_ENDED.cause : [acceptOwnership(address, me)]}
      action="Accept ownership"
    />
  );
}
