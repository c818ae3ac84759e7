'use client';

import { OwnContracts } from '@/components/chain/OwnContracts';
import type { Rpc } from '@/lib/chain/rpc';
import { readSmartAccount } from '@/lib/smart-accounts/account';
import { findAccounts } from '@/lib/smart-accounts/find';
import { shortAddress } from '@/lib/text/words';
import { AccountRow } from './AccountRow';

const readName = async (rpc: Rpc, address: string) =>
  `Owned by ${shortAddress((await readSmartAccount(rpc, address)).owner)}`;

export function AccountList() {
  return (
    <OwnContracts
      name="smartAccount"
      list="accounts"
      label="Smart accounts"
      noun="smart account"
      those="you own"
      find={findAccounts}
      readName={readName}
      Row={AccountRow}
    />
  );
}
