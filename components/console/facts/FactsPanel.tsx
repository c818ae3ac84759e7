import { Address } from '@/components/chain/Address';
import { AmountText } from '@/components/chain/AmountText';
import { QueryView } from '@/components/chain/QueryView';
import { Card, Columns } from '@/components/ui/Card';
import { CopyText } from '@/components/ui/CopyText';
import { Detail, Details } from '@/components/ui/Details';
import { TextLink } from '@/components/ui/Link';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { allBalances } from '@/lib/chain/balances';
import { shortenMiddle } from '@/lib/text/words';
import type { PanelProps } from '../Panels';
import { WhoseCode } from '../WhoseCode';
import { DeclaredCard } from './DeclaredCard';
import { HistoryCard } from './HistoryCard';

function Coins({ address }: { address: string }) {
  const query = useChainQuery(['console', 'coins', address], (rpc) => allBalances(rpc, address));
  return (
    <Card title="Coins that it holds">
      <QueryView query={query} rows={1}>
        {(coins) => (
          <ul className="flex flex-col gap-1">
            {coins.length === 0 && <li className="text-muted">None.</li>}
            {coins.map((amount) => (
              <li key={amount.asset.denom}>
                <AmountText amount={amount} />
              </li>
            ))}
          </ul>
        )}
      </QueryView>
    </Card>
  );
}

export default function FactsPanel({ facts }: PanelProps) {
  const { chain } = useNetwork();
  const { address, codeId, code, creator, admin, ibcPortId } = facts;
  const listedAs = Object.keys(chain.contracts).find((key) => chain.contracts[key] === address);
  const another = new URLSearchParams({ on: chain.chainId, code: String(codeId) });
  return (
    <Columns>
      <Stack>
        <Card title="What the chain says">
          <Details>
            <Detail label="Code id">{String(codeId)}</Detail>
            <Detail label="Code">
              <WhoseCode artifact={code?.artifact} />
            </Detail>
            {code && (
              <Detail label="Checksum">
                <CopyText text={code.checksum} shown={shortenMiddle(code.checksum, 10, 8)} />
              </Detail>
            )}
            <Detail label="Listed as">{listedAs ?? 'Not in the network file'}</Detail>
            <Detail label="Creator">
              <Address address={creator} />
            </Detail>
            <Detail label="Admin">{admin ? <Address address={admin} /> : 'None'}</Detail>
            <Detail label="IBC port">{ibcPortId ? <CopyText text={ibcPortId} /> : 'None'}</Detail>
          </Details>
          <p className="mt-4">
            <TextLink href={`/console/new?${another.toString()}`}>
              Create another from this code
            </TextLink>
          </p>
        </Card>
        <DeclaredCard address={address} />
      </Stack>
      <Stack>
        <Coins address={address} />
        <HistoryCard address={address} />
      </Stack>
    </Columns>
  );
}
