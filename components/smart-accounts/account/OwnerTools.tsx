import type { SmartAccount } from '@/lib/smart-accounts/account';
import { Composer } from './Composer';
import { SignedActions } from './SignedActions';

export default function OwnerTools({ account }: { account: SmartAccount }) {
  return (
    <>
      <Composer account={account} />
      <SignedActions account={account} />
    </>
  );
}
