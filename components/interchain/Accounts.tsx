'use client';

import { lazy } from 'react';
import { AddContractButton } from '@/components/chain/AddContractButton';
import { QueryView } from '@/components/chain/QueryView';
import { SaveButton } from '@/components/chain/SaveButton';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { CARD, Columns } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Link } from '@/components/ui/Link';
import { Stack } from '@/components/ui/Stack';
import { useSavedContracts } from '@/context/saved-contracts';
import type { Rpc } from '@/lib/chain/rpc';
import { controllerPath, readController } from '@/lib/interchain/controller';
import { shortAddress } from '@/lib/text/words';
import { ChannelState } from './ChannelState';
import { useController } from './hooks';

const CreateAccountForm = lazy(() => import('./CreateAccountForm'));

function AccountRow({ address }: { address: string }) {
  const query = useController(address);
  return (
    <li className="relative flex flex-col gap-2 p-4">
      <QueryView query={query} rows={1}>
        {({ controller: { account }, handshake }) => (
          <div className="flex items-center gap-3">
            <div className="min-w-0 flex-1">
              <Link
                href={controllerPath(address)}
                className="font-medium foreign after:absolute after:inset-0 hover:text-accent"
              >
                Account on {handshake?.host.name ?? 'another chain'}
              </Link>
              <p className="font-mono text-xs text-muted">
                {shortAddress(account?.address ?? address)}
              </p>
            </div>
            <ChannelState state={handshake?.near.state ?? 'Opening'} />
          </div>
        )}
      </QueryView>
      {query.isError && <SaveButton list="controllers" address={address} />}
    </li>
  );
}

async function readName(rpc: Rpc, address: string) {
  const { account } = await readController(rpc, address);
  return account ? `It controls ${account.address}` : 'Its account is still being opened';
}

export function Accounts() {
  const { saved, add } = useSavedContracts('controllers');
  return (
    <Columns>
      <Stack>
        {saved.length === 0 ? (
          <EmptyState title="No accounts yet">
            Create one, or add a cw-ica-controller contract by its address.
          </EmptyState>
        ) : (
          <ul aria-label="Accounts" className={`${CARD} divide-y`}>
            {saved.map((address) => (
              <AccountRow key={address} address={address} />
            ))}
          </ul>
        )}
        <div>
          <AddContractButton noun="controller" listed={saved} readName={readName} onAdd={add} />
        </div>
      </Stack>
      <WalletOnly to="create an account">{() => <CreateAccountForm />}</WalletOnly>
    </Columns>
  );
}
