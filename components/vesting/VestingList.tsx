'use client';

import { OwnContracts } from '@/components/chain/OwnContracts';
import type { Rpc } from '@/lib/chain/rpc';
import { shortAddress } from '@/lib/text/words';
import { findVestings } from '@/lib/vesting/find';
import { readVesting } from '@/lib/vesting/queries';
import { VestingRow } from './VestingRow';

async function readName(rpc: Rpc, address: string) {
  const { asset, recipient } = await readVesting(rpc, address);
  return `Vests ${asset.symbol} for ${shortAddress(recipient)}`;
}

export function VestingList() {
  return (
    <OwnContracts
      name="vesting"
      list="vestings"
      label="Vesting contracts"
      noun="vesting contract"
      those="you own or that pay you"
      find={findVestings}
      readName={readName}
      Row={VestingRow}
    />
  );
}
