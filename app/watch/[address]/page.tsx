import { WatchView } from '@/components/overview/WatchView';
import { BackLink } from '@/components/ui/Link';
import { PageTitle } from '@/components/ui/PageTitle';

export default function WatchPage() {
  return (
    <>
      <PageTitle>Watching</PageTitle>
      <BackLink href="/">Home</BackLink>
      <WatchView />
    </>
  );
}
