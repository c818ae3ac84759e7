import { QueryView } from '@/components/chain/QueryView';
import { useContractAddress } from '@/components/chain/RequireContract';
import { Columns } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { useAccount } from '@/context/wallet/provider';
import { addressesOn } from '@/lib/reputation/dids';
import { readProfile, type Profile } from '@/lib/reputation/profile';
import { ActivityCard } from './ActivityCard';
import { Addresses } from './Addresses';
import { useManager } from './hooks';
import { ScoreCard } from './ScoreCard';

/** Its owner is waiting for answers from other chains. */
const OWN_REFRESH_MS = 2_000;

function Found({ profile }: { profile: Profile }) {
  const { did, entries } = profile;
  const viewer = useAccount()?.address;
  const member = addressesOn(did, useNetwork().chain.chainId).find((each) => each === viewer);
  return (
    <Stack>
      <Columns>
        <ScoreCard profile={profile} />
        <Addresses did={did} isController={viewer === did.controller} />
      </Columns>
      {entries.length === 0 && (
        <EmptyState title="No activities">The manager’s owner has registered none yet.</EmptyState>
      )}
      <div className="grid items-start gap-4 lg:grid-cols-2">
        {entries.map((entry) => (
          <ActivityCard key={entry.id} {...{ entry, did, member }} />
        ))}
      </div>
    </Stack>
  );
}

export function ProfileView({ didId }: { didId: string }) {
  const contracts = { manager: useManager(), engine: useContractAddress('reputation') };
  const viewer = useAccount()?.address;
  const query = useChainQuery(
    [contracts.manager, contracts.engine, 'profile', didId],
    (rpc) => readProfile(rpc, contracts, didId),
    viewer && didId.endsWith(viewer) ? OWN_REFRESH_MS : undefined,
  );
  return (
    <QueryView query={query} rows={6}>
      {(profile) =>
        profile ? (
          <Found profile={profile} />
        ) : (
          <EmptyState title="Unknown DID">Nobody has created {didId} on this network.</EmptyState>
        )
      }
    </QueryView>
  );
}
