import { RequireContract } from '@/components/chain/RequireContract';
import { PollView } from '@/components/polls/PollView';
import { BackLink } from '@/components/ui/Link';

export const metadata = { title: 'Poll' };

export default function PollPage() {
  return (
    <>
      <BackLink href="/polls">All polls</BackLink>
      <RequireContract name="polls">
        <PollView />
      </RequireContract>
    </>
  );
}
