'use client';

import { Check, Link2 } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { useShareLink } from '@/components/chain/use-share-link';
import { Button } from '@/components/ui/Button';
import { Columns } from '@/components/ui/Card';
import { PageHeader } from '@/components/ui/PageHeader';
import { useCopy } from '@/components/ui/use-copy';
import { useAccount } from '@/context/wallet/provider';
import { pollPath, type Poll } from '@/lib/polls/poll';
import { fromPathSegment } from '@/lib/text/path-segment';
import { useOwnVote, usePoll } from './hooks';
import { OtherCodeNotice } from './OtherCodeNotice';
import { Results } from './Results';
import { VoteForm } from './VoteForm';

function ShareButton({ poll }: { poll: Poll }) {
  const { copied, copy } = useCopy();
  const link = useShareLink(pollPath(poll.id));
  return (
    <Button size="small" onClick={() => copy(link)}>
      {copied ? <Check /> : <Link2 />}
      <span aria-live="polite">{copied ? 'Link copied' : 'Copy link'}</span>
    </Button>
  );
}

export function PollView() {
  // Read from the path, which is always escaped, where `params` only sometimes is.
  const id = fromPathSegment(usePathname().split('/').at(-1) ?? '');
  const query = usePoll(id);
  const ownVote = useOwnVote(id).data ?? undefined;
  const account = useAccount();

  return (
    <QueryView query={query}>
      {(poll) =>
        poll ? (
          <>
            <PageHeader title={poll.question}>
              <div className="flex flex-wrap items-center justify-between gap-2">
                <p>
                  Asked by <Address address={poll.creator} />
                </p>
                <ShareButton poll={poll} />
              </div>
            </PageHeader>
            <OtherCodeNotice />
            <Columns>
              <Results poll={poll} ownVote={ownVote} />
              <VoteForm poll={poll} ownVote={ownVote} voter={account?.address} />
            </Columns>
          </>
        ) : (
          <PageHeader title="No such poll">
            This network has no poll named “<span className="foreign">{id}</span>”. Check the link.
          </PageHeader>
        )
      }
    </QueryView>
  );
}
