import { Handover } from '@/components/tx/Handover';
import type { SmartAccount } from '@/lib/smart-accounts/account';
import { UNFIT_OWNER } from '@/lib/smart-accounts/errors';
import { acceptAccount, offerAccount } from '@/lib/smart-accounts/messages';

/** For the owner, and for whoever the account is offered to. */
export default function Ownership({ account, me }: { account: SmartAccount; me: string }) {
  const { address, offeredTo } = account;
  return (
    <Handover
      me={me}
      offeredTo={offeredTo}
      offer={(to) => (to === address ? UNFIT_OWNER.cause : offerAccount(address, me, to))}
      withdraw={offerAccount(address, me, null)}
      accept={acceptAccount(address, me)}
    />
  );
}
