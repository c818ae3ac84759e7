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
import { readSmartAccount } from '@/lib/smart-accounts/account';
import { findAccounts } from '@/lib/smart-accounts/find';
import { AccountRow } from './AccountRow';

const readName = async (rpc: Rpc, address: string) =>
  `Owned by ${shortAddress((await readSmartAccount(rpc, address)).owner)}`;

export function AccountList() {
  const listed = useNetwork().chain.contracts.smartAccount;
  const me = useAccount()?.address;
  const { saved, add } = useSavedContracts('accounts');
  const known = listed ? [...saved, listed] : saved;
  const own = useChainPages<string, Uint8Array>(
    ['smart accounts of', me, ...known],
    me === undefined ? undefined : (rpc, cursor) => findAccounts(rpc, me, known, cursor),
  );
  const addresses = new Set([...(own.data?.pages ?? []).flatMap(({ items }) => items), ...known]);

  return (
    <Stack>
      <ul aria-label="Smart accounts" className="flex flex-col gap-4 empty:hidden">
        {Array.from(addresses, (address) => (
          <AccountRow key={address} address={address} />
        ))}
      </ul>
      {!listed && <MissingContract name="smart account" />}
      {listed &&
        (me ? (
          <SearchProgress search={own} />
        ) : (
          <p className="text-muted">Connect a wallet to find those that you own.</p>
        ))}
      <div>
        <AddContractButton noun="smart account" listed={known} readName={readName} onAdd={add} />
      </div>
    </Stack>
  );
}
