import { Settings } from '@/components/settings/Settings';
import { PageHeader } from '@/components/ui/PageHeader';

export const metadata = { title: 'Settings' };

export default function SettingsPage() {
  return (
    <>
      <PageHeader title="Settings">These are kept in this browser only.</PageHeader>
      <Settings />
    </>
  );
}
