import { RequireContract } from '@/components/chain/RequireContract';
import { PublicProfile } from '@/components/reputation/PublicProfile';
import { BackLink } from '@/components/ui/Link';
import { PageHeader } from '@/components/ui/PageHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ProfilePage() {
  return (
    <>
      <PageTitle>Reputation profile</PageTitle>
      <BackLink href="/reputation">Reputation</BackLink>
      <PageHeader title="Profile">
        Points show what an address held when it was checked, which it may no longer hold.
      </PageHeader>
      <RequireContract name="activityManager" also={['reputation']} eager>
        <PublicProfile />
      </RequireContract>
    </>
  );
}
