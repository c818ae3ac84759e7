'use client';

import { useSearchParams } from 'next/navigation';
import { QueryView } from '@/components/chain/QueryView';
import { ButtonLink } from '@/components/ui/Button';
import { EmptyState } from '@/components/ui/EmptyState';
import type { PollPage } from '@/lib/polls/queries';
import { count } from '@/lib/text/words';
import { usePollPage } from './hooks';
import { OtherCodeNotice } from './OtherCodeNotice';
import { PollCard } from './PollCard';

function Page({ page, isFirst }: { page: PollPage; isFirst: boolean }) {
  if (page.polls.length === 0 && isFirst) {
    const create = <ButtonLink href="/polls/new">Create the first</ButtonLink>;
    return (
      <EmptyState title="No polls yet" action={create}>
        Anyone can ask a question, and anyone can answer it.
      </EmptyState>
    );
  }
  return (
    <>
      <OtherCodeNotice />
      <ul aria-label="Polls" className="grid gap-4 lg:grid-cols-2">
        {page.polls.map((poll) => (
          <PollCard key={poll.id} poll={poll} />
        ))}
      </ul>
      <nav aria-label="Pages" className="mt-4 flex items-center gap-2">
        <p className="flex-1 text-muted">
          {page.total === undefined
            ? 'In order of link name'
            : `${count(page.total, 'poll')}, newest first`}
        </p>
        {!isFirst && <ButtonLink href="/polls">First page</ButtonLink>}
        {page.next !== undefined && (
          <ButtonLink href={`/polls?after=${encodeURIComponent(page.next)}`}>Next page</ButtonLink>
        )}
      </nav>
    </>
  );
}

export function PollList() {
  const after = useSearchParams().get('after') ?? undefined;
  const query = usePollPage(after);
  return (
    <QueryView query={query}>
      {(page) => <Page page={page} isFirst={after === undefined} />}
    </QueryView>
  );
}
