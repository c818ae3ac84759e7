import { Holdings } from '@/components/bank/Holdings';
import { PageHeader } from '@/components/ui/PageHeader';

export default function HomePage() {
  return (
    <>
      <PageHeader title="Home">Your coins, and a way to send them.</PageHeader>
      <Holdings />
    </>
  );
}
