'use client';

import { PagedView } from '@/components/chain/PagedView';
import { useContract } from '@/components/chain/RequireContract';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { Card, Columns } from '@/components/ui/Card';
import { useChainPages } from '@/context/chain-pages';
import { namesOf } from '@/lib/names/queries';
import { NameList } from './NameList';
import { NameSearch } from './NameSearch';

function Owned({ owner }: { owner: string }) {
  const contract = useContract('names');
  const query = useChainPages(
    [contract.address, contract.artifact, 'names of', owner],
    (rpc, after?: string) => namesOf(rpc, contract, owner, after),
  );
  return (
    <PagedView query={query} empty={<p className="text-muted">You have no name yet.</p>}>
      {(names) => <NameList label="Your names" names={names.map((name) => ({ name }))} />}
    </PagedView>
  );
}

export function Names() {
  return (
    <Columns>
      <div className="min-w-0 lg:order-last">
        <Card title="Your names">
          <WalletOnly to="see your names">{(owner) => <Owned owner={owner} />}</WalletOnly>
        </Card>
      </div>
      <NameSearch />
    </Columns>
  );
}
