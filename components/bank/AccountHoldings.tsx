import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { Faucet } from '@/components/shell/Faucet';
import { Card, Columns } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { feeAsset } from '@/lib/amount/fee';
import { allBalances } from '@/lib/chain/balances';
import { BalanceList } from './BalanceList';
import { SendForm } from './SendForm';

export default function AccountHoldings({ address }: { address: string }) {
  const { chain } = useNetwork();
  const query = useChainQuery(['balances', address], (rpc) => allBalances(rpc, address));
  const [first, ...others] = query.data ?? [];

  return (
    <Columns>
      <Card title="Balances" aside={<Address address={address} />}>
        <QueryView query={query}>
          {(balances) =>
            balances.length > 0 ? (
              <BalanceList balances={balances} />
            ) : (
              <EmptyState title="No coins yet" action={<Faucet address={address} />}>
                This address needs some {feeAsset(chain).symbol} to pay fees before it can do
                anything.
              </EmptyState>
            )
          }
        </QueryView>
      </Card>
      {first && (
        <Card title="Send">
          <SendForm from={address} balances={[first, ...others]} />
        </Card>
      )}
    </Columns>
  );
}
