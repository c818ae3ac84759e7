import { lazy, Suspense, useState } from 'react';
import { Address } from '@/components/chain/Address';
import { Button } from '@/components/ui/Button';
import { Card } from '@/components/ui/Card';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { useNetwork } from '@/context/network';
import { useTransaction } from '@/context/transaction';
import { nameOfChain, type Account, type Did } from '@/lib/reputation/dids';
import { unlinkAddress } from '@/lib/reputation/messages';
import { useManager } from './hooks';

const LinkForm = lazy(() => import('./LinkForm'));

export function Addresses({ did, isController }: { did: Did; isController: boolean }) {
  const { rpc } = useNetwork();
  const manager = useManager();
  const transaction = useTransaction();
  // Asking a wallet about another chain may open a prompt, so the form waits for a press.
  const [isLinking, setIsLinking] = useState(false);
  const unlink = (account: Account) =>
    void transaction.review([unlinkAddress(manager, did.controller, account)]);

  return (
    <Card title="Addresses">
      <Stack>
        <ul className="flex flex-col gap-2">
          {did.accounts.map((account, position) => (
            <li key={position} className="flex items-center justify-between gap-3">
              <div className="min-w-0">
                <p className="foreign text-muted">{nameOfChain(rpc, account.chainId)}</p>
                <Address address={account.address} />
              </div>
              {position === 0 && <span className="text-xs text-muted">Controller</span>}
              {position > 0 && isController && (
                <Button size="small" tone="quiet" onClick={() => unlink(account)}>
                  Unlink
                </Button>
              )}
            </li>
          ))}
        </ul>
        {isController && !isLinking && (
          <Button onClick={() => setIsLinking(true)}>Link an address</Button>
        )}
        {isController && isLinking && (
          <Suspense fallback={<Skeleton />}>
            <LinkForm did={did} onClose={() => setIsLinking(false)} />
          </Suspense>
        )}
      </Stack>
    </Card>
  );
}
