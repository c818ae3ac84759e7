import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/PageHeader';
import { SectionLinks } from '@/components/ui/SectionLinks';
import { SECTIONS } from '@/config/sections';

interface SectionHeaderProps {
  section: keyof typeof SECTIONS;
  action?: ReactNode;
  /** Takes the place of the section's description. */
  children?: ReactNode;
}

export function SectionHeader({ section, action, children }: SectionHeaderProps) {
  const { title, description, links } = SECTIONS[section];
  return (
    <>
      <PageHeader title={title} action={action}>
        {children ?? description}
      </PageHeader>
      <SectionLinks links={links} />
    </>
  );
}
