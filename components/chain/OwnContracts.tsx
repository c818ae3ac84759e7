import type { ComponentType } from 'react';
import { Stack } from '@/components/ui/Stack';
import { useChainPages } from '@/context/chain-pages';
import { useNetwork } from '@/context/network';
import { useSavedContracts } from '@/context/saved-contracts';
import { useAccount } from '@/context/wallet/provider';
import type { Rpc } from '@/lib/chain/rpc';
import type { findAmongSiblings } from '@/lib/chain/siblings';
import { AddContractButton } from './AddContractButton';
import { MissingContract } from './MissingContract';
import { SearchProgress } from './SearchProgress';

interface OwnContractsProps {
  /** The key of the network's own. */
  name: string;
  list: Parameters<typeof useSavedContracts>[0];
  label: string;
  noun: string;
  /** Completes “Connect a wallet to find those that …”. */
  those: string;
  find: (
    rpc: Rpc,
    me: string,
    known: string[],
    cursor: Uint8Array | undefined,
  ) => ReturnType<typeof findAmongSiblings>;
  readName: (rpc: Rpc, address: string) => Promise<string>;
  Row: ComponentType<{ address: string }>;
}

/** Contracts of a kind that everyone makes their own of: yours, those you saved, and the network's. */
export function OwnContracts({
  name,
  list,
  label,
  noun,
  those,
  find,
  readName,
  Row,
}: OwnContractsProps) {
  const listed = useNetwork().chain.contracts[name];
  const me = useAccount()?.address;
  const { saved, add } = useSavedContracts(list);
  const known = listed ? [...saved, listed] : saved;
  const search = useChainPages<string, Uint8Array>(
    ['own contracts', name, me, ...known],
    me === undefined ? undefined : (rpc, cursor) => find(rpc, me, known, cursor),
  );
  const mine = search.data?.pages.flatMap(({ items }) => items) ?? [];
  const addresses = [...new Set([...mine, ...known])];

  return (
    <Stack>
      {addresses.length > 0 && (
        <ul aria-label={label} className="flex flex-col gap-4">
          {addresses.map((address) => (
            <Row key={address} address={address} />
          ))}
        </ul>
      )}
      {!listed && <MissingContract name={name} />}
      {listed && me && <SearchProgress search={search} />}
      {listed && !me && <p className="text-muted">Connect a wallet to find those that {those}.</p>}
      <div>
        <AddContractButton noun={noun} listed={known} readName={readName} onAdd={add} />
      </div>
    </Stack>
  );
}
