import { PagedView } from '@/components/chain/PagedView';
import { Card } from '@/components/ui/Card';
import { useChainPages } from '@/context/chain-pages';
import { contractsCreatedBy } from '@/lib/console/facts';
import { ContractList } from './ContractList';

export default function CreatedContracts({ creator }: { creator: string }) {
  const query = useChainPages(['console', 'created', creator], (rpc, from?: Uint8Array) =>
    contractsCreatedBy(rpc, creator, from),
  );
  return (
    <Card title="Created by you">
      <div className="-mx-2 max-h-72 overflow-y-auto px-2">
        <PagedView query={query} empty={<p className="text-muted">No contracts yet.</p>}>
          {(contracts) => <ContractList contracts={contracts} />}
        </PagedView>
      </div>
    </Card>
  );
}
