'use client';

import { AddContractButton } from '@/components/chain/AddContractButton';
import { shortAddress } from '@/components/chain/Address';
import { MissingContract } from '@/components/chain/MissingContract';
import { SearchProgress } from '@/components/chain/SearchProgress';
import { Stack } from '@/components/ui/Stack';
import { useChainPages } from '@/context/chain-pages';
import { useNetwork } from '@/context/network';
import { useSavedContracts } from '@/context/saved-contracts';
import { useAccount } from '@/context/wallet/provider';
import type { Rpc } from '@/lib/chain/rpc';
import { findVestings } from '@/lib/vesting/find';
import { readVesting } from '@/lib/vesting/queries';
import { VestingRow } from './VestingRow';

async function readName(rpc: Rpc, address: string) {
  const { asset, recipient } = await readVesting(rpc, address);
  return `Vests ${asset.symbol} for ${shortAddress(recipient)}`;
}

export function VestingList() {
  const listed = useNetwork().chain.contracts.vesting;
  const me = useAccount()?.address;
  const { saved, add } = useSavedContracts('vestings');
  const known = [...saved, ...(listed ? [listed] : [])];
  const search = useChainPages<string, Uint8Array>(
    ['vestings of', me, ...known],
    me === undefined ? undefined : (rpc, cursor) => findVestings(rpc, me, known, cursor),
  );
  const mine = search.data?.pages.flatMap(({ items }) => items) ?? [];
  const addresses = [...new Set([...mine, ...known])];

  return (
    <Stack>
      {addresses.length > 0 && (
        <ul aria-label="Vesting contracts" className="flex flex-col gap-4">
          {addresses.map((address) => (
            <VestingRow key={address} address={address} />
          ))}
        </ul>
      )}
      {!listed && <MissingContract name="vesting" />}
      {listed && me && <SearchProgress search={search} />}
      {listed && !me && (
        <p className="text-muted">Connect a wallet to find those that you own or that pay you.</p>
      )}
      <div>
        <AddContractButton noun="vesting contract" listed={known} readName={readName} onAdd={add} />
      </div>
    </Stack>
  );
}
