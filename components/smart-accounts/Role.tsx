import { Badge } from '@/components/ui/Badge';
import { useAccount } from '@/context/wallet/provider';
import { concerns, type SmartAccount } from '@/lib/smart-accounts/account';

export function Role({ account }: { account: SmartAccount }) {
  const me = useAccount()?.address;
  if (!me || !concerns(account, me)) return null;
  return <Badge tone="accent">{account.owner === me ? 'Yours' : 'Offered to you'}</Badge>;
}
