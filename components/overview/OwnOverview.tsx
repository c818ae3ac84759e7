import { useQueries } from '@tanstack/react-query';
import { Suspense } from 'react';
import { BalanceList, SendForm } from '@/components/bank';
import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { Faucet } from '@/components/shell/Faucet';
import { Button } from '@/components/ui/Button';
import { Card, Columns } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { chainName } from '@/config/network';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { useAccountQuery } from '@/context/wallet/chain-account';
import { feeAsset } from '@/lib/amount/fee';
import { allBalances } from '@/lib/chain/balances';
import { sameKeyOn } from '@/lib/overview/addresses';
import { Attention } from './Attention';
import { ChainCard } from './ChainCard';
import { useParts } from './use-parts';
import { WatchCard } from './WatchCard';

/** The wallet's word where it has given it. Opening a page is no reason for it to prompt. */
function useOwnAddresses(address: string) {
  const { rpcs, chain: home } = useNetwork();
  const accountQuery = useAccountQuery();
  const accounts = useQueries({
    queries: rpcs.map(({ chain }) => ({ ...accountQuery(chain), enabled: false })),
  });
  return rpcs.map((rpc, position) => ({
    rpc,
    address: accounts[position]?.data?.address ?? sameKeyOn(rpc.chain, address, home),
    ask: () => void accounts[position]?.refetch(),
  }));
}

export default function OwnOverview({ address }: { address: string }) {
  const { chain } = useNetwork();
  const balances = useChainQuery(['balances', address], (rpc) => allBalances(rpc, address));
  const [first, ...others] = balances.data ?? [];
  const everywhere = useOwnAddresses(address);
  const parts = useParts(everywhere, { isOwn: true });

  return (
    <Stack>
      <Attention parts={parts} />
      <Columns>
        <Card title="Balances" aside={<Address address={address} />}>
          <QueryView query={balances}>
            {(coins) =>
              coins.length > 0 ? (
                <BalanceList balances={coins} />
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
            <Suspense fallback={<Skeleton />}>
              <SendForm from={address} balances={[first, ...others]} />
            </Suspense>
          </Card>
        )}
      </Columns>
      <Columns>
        <ChainCard
          title="Positions"
          parts={parts.filter(({ place }) => place.isHome)}
          empty="Deposits, loans, stakes, tokens and NFTs will be listed here."
        />
        <Stack>
          {everywhere.slice(1).map(({ rpc, address: there, ask }) => (
            <ChainCard
              key={rpc.chain.chainId}
              title={`On ${chainName(rpc.chain)}`}
              aside={
                !there && (
                  <Button size="small" onClick={ask}>
                    Ask the wallet
                  </Button>
                )
              }
              parts={parts.filter(({ place }) => place.rpc === rpc)}
              empty={there ? 'Nothing here.' : 'It uses another key, which only your wallet knows.'}
            />
          ))}
          <WatchCard />
        </Stack>
      </Columns>
    </Stack>
  );
}
