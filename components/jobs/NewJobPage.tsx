import type { ReactNode } from 'react';
import { RequireContract } from '@/components/chain/RequireContract';
import { BackLink } from '@/components/ui/Link';
import { PageHeader } from '@/components/ui/PageHeader';
import { PageTitle } from '@/components/ui/PageTitle';

interface NewJobPageProps {
  title: string;
  about: string;
  /** Other contracts that it needs. */
  also?: readonly string[];
  children: ReactNode;
}

export function NewJobPage({ title, about, also, children }: NewJobPageProps) {
  return (
    <>
      <PageTitle>{title}</PageTitle>
      <BackLink href="/jobs">All jobs</BackLink>
      <PageHeader title={title}>{about}</PageHeader>
      <RequireContract name="jobs" also={also} eager>
        {children}
      </RequireContract>
    </>
  );
}
