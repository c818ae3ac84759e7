import { Checklist } from '@/components/checklist/Checklist';
import { Home } from '@/components/overview/Home';
import { PageHeader } from '@/components/ui/PageHeader';
import { Stack } from '@/components/ui/Stack';

export default function HomePage() {
  return (
    <>
      <PageHeader title="Home">Everything that you have, and what needs your attention.</PageHeader>
      <Stack>
        <Checklist />
        <Home />
      </Stack>
    </>
  );
}
