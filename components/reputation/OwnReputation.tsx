import { QueryView } from '@/components/chain/QueryView';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card, Columns } from '@/components/ui/Card';
import { useNetwork } from '@/context/network';
import { createDid } from '@/lib/reputation/messages';
import { Catalogue } from './Catalogue';
import { useDidId, useManager } from './hooks';
import { ProfileView } from './ProfileView';

export default function OwnReputation({ address }: { address: string }) {
  const manager = useManager();
  const query = useDidId(address, [useNetwork().chain.chainId]);
  return (
    <QueryView query={query}>
      {(didId) =>
        didId ? (
          <ProfileView didId={didId} />
        ) : (
          <Columns>
            <Card title="You have no DID yet">
              <TransactionForm messages={[createDid(manager, address)]} action="Create your DID">
                <p className="text-muted">
                  A DID is one public identity for your addresses on several chains. What they hold
                  earns it points.
                </p>
              </TransactionForm>
            </Card>
            <Catalogue />
          </Columns>
        )
      }
    </QueryView>
  );
}
