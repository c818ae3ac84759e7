import { ActivityList } from '@/components/tx/ActivityList';
import { PageHeader } from '@/components/ui/PageHeader';

export const metadata = { title: 'Activity' };

export default function ActivityPage() {
  return (
    <>
      <PageHeader title="Activity">
        Every transaction sent from this browser on this network, followed until it settles.
      </PageHeader>
      <ActivityList />
    </>
  );
}
