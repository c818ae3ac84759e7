import { useContractAddress } from '@/components/chain/RequireContract';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import type { ModuleVersion } from '@/lib/modules/generated/ibc-client';
import { hostName, hostRpc, REMOTE_POLLS } from '@/lib/modules/names';
import { listModules, type Host } from '@/lib/modules/registry';
import { readCounterpart, readRemoteVote, readTally } from '@/lib/modules/remote-polls';
import { listPolls, readPoll } from '@/lib/polls';
import { useSender } from '../hooks';

// These read the host chain directly, to fill the form. With no such chain in the network they wait.

export function useRemoteVersions(host: Host): string[] {
  const remote = hostRpc(useNetwork().rpc, host.chain);
  const { data } = useChainQuery(
    [host.chain, host.address, 'versions'],
    remote && (() => listModules(remote, host.address, { ...REMOTE_POLLS, version: '0.0.0' })),
  );
  return (data?.items ?? [])
    .map(({ module }) => module)
    .filter(
      ({ namespace, name }) => namespace === REMOTE_POLLS.namespace && name === REMOTE_POLLS.name,
    )
    .map(({ version }) => version)
    .reverse();
}

/** Null if that version of the module is not registered there. */
export function useRemotePolls(host: Host, version: ModuleVersion) {
  const remote = hostRpc(useNetwork().rpc, host.chain);
  return useChainQuery(
    [host.chain, host.address, 'polls', JSON.stringify(version)],
    remote &&
      (async () => {
        const counterpart = await readCounterpart(remote, host.address, version);
        if (!counterpart) return null;
        const { polls } = await listPolls(remote, {
          address: counterpart.polls,
          artifact: 'polls',
        });
        return { counterpart, newest: polls };
      }),
  );
}

export function useRemotePoll(host: Host, version: ModuleVersion, pollId: string | undefined) {
  const { rpc, chain } = useNetwork();
  const remote = hostRpc(rpc, host.chain);
  const counterpart = useRemotePolls(host, version).data?.counterpart;
  const voter = useSender();
  return useChainQuery(
    [host.chain, counterpart?.module, 'poll', pollId, voter],
    remote && counterpart && pollId !== undefined
      ? async () => {
          const ballot = voter && { from: hostName(chain), voter, pollId };
          const [poll, ownVote] = await Promise.all([
            readPoll(remote, counterpart.polls, pollId),
            ballot ? readRemoteVote(remote, counterpart, ballot) : null,
          ]);
          return { poll, ownVote };
        }
      : undefined,
  );
}

export function useTallyReadBack(host: Host, pollId: string | undefined) {
  const remotePolls = useContractAddress('remotePolls');
  return useChainQuery(
    [remotePolls, 'tally', host.chain, pollId],
    pollId === undefined ? undefined : (rpc) => readTally(rpc, remotePolls, host.chain, pollId),
  ).data;
}
