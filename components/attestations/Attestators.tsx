import { Address } from '@/components/chain/Address';
import { PagedView } from '@/components/chain/PagedView';
import { QueryView } from '@/components/chain/QueryView';
import { Badge } from '@/components/ui/Badge';
import { Card } from '@/components/ui/Card';
import { useChainPages } from '@/context/chain-pages';
import { useWallet } from '@/context/wallet/provider';
import { listAttestators, type Committee } from '@/lib/attestations/queries';
import { useAttestation, useCommittee } from './hooks';

function Rows({ members }: Pick<Committee, 'members'>) {
  const me = useWallet().connection?.account.address;
  return (
    <ul>
      {members.map(({ attestator_id: address, power }) => (
        <li key={address} className="flex items-center gap-2 py-1">
          <Address address={address} />
          {address === me && <Badge tone="accent">You</Badge>}
          <span className="ml-auto whitespace-nowrap tabular-nums">
            {power > 0 ? `Power ${power.toLocaleString('en-US')}` : 'No power'}
          </span>
        </li>
      ))}
    </ul>
  );
}

/** Anyone can register, so those with power are read apart and come first. */
export function Attestators() {
  const contract = useAttestation();
  const everyone = useChainPages(['attestation', contract, 'attestators'], (rpc, after?: string) =>
    listAttestators(rpc, contract, after),
  );
  return (
    <Card title="Attestators">
      <QueryView query={useCommittee()}>
        {({ members }) => (
          <>
            <Rows members={members} />
            <PagedView
              query={everyone}
              empty={<p className="text-muted">Nobody has registered.</p>}
            >
              {(all) => <Rows members={all.filter(({ power }) => power === 0)} />}
            </PagedView>
          </>
        )}
      </QueryView>
    </Card>
  );
}
