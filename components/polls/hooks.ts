import { useContract } from '@/components/chain/RequireContract';
import { useChainQuery } from '@/context/chain-query';
import { useAccount } from '@/context/wallet/provider';
import { listPolls, readPoll, readVote } from '@/lib/polls/queries';

export function usePollPage(after: string | undefined) {
  const polls = useContract('polls');
  return useChainQuery([polls.address, polls.artifact, 'page', after], (rpc) =>
    listPolls(rpc, polls, after),
  );
}

export function usePoll(id: string | undefined) {
  const polls = useContract('polls').address;
  return useChainQuery(
    [polls, 'poll', id],
    id === undefined ? undefined : (rpc) => readPoll(rpc, polls, id),
  );
}

export function useOwnVote(id: string) {
  const polls = useContract('polls').address;
  const account = useAccount();
  return useChainQuery(
    [polls, 'vote', id, account?.address],
    account && ((rpc) => readVote(rpc, polls, id, account.address)),
  );
}
