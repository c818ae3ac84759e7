import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/PageHeader';
import { SectionLinks } from '@/components/ui/SectionLinks';

const LINKS = [
  { href: '/reputation', title: 'Your score' },
  { href: '/reputation/manage', title: 'Manage' },
];

export function ReputationHeader({ children }: { children: ReactNode }) {
  return (
    <>
      <PageHeader title="Reputation">{children}</PageHeader>
      <SectionLinks links={LINKS} />
    </>
  );
}
