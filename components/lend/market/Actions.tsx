import { QueryView } from '@/components/chain/QueryView';
import { Card } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import { Tabs } from '@/components/ui/Tabs';
import { useChoiceInUrl } from '@/components/ui/use-choice-in-url';
import type { Market } from '@/lib/lend/bank';
import { useSpendable } from '../hooks';
import { WithStanding } from '../WithStanding';
import { AmountForm } from './AmountForm';
import { CollateralForm } from './CollateralForm';

const KINDS = ['deposit', 'withdraw', 'borrow', 'repay', 'collateral'] as const;
const TABS = KINDS.map((value) => ({
  value,
  label: value.charAt(0).toUpperCase() + value.slice(1),
}));

export default function Actions({ me, market }: { me: string; market: Market }) {
  const [kind, setKind] = useChoiceInUrl('action', KINDS);
  const spendable = useSpendable(me, market.asset);

  return (
    <Card title="Move coins">
      <Stack>
        <Tabs label="Action" tabs={TABS} value={kind} onChange={setKind} />
        <WithStanding address={me}>
          {(standing) =>
            kind === 'collateral' ? (
              <CollateralForm standing={standing} market={market} />
            ) : (
              <QueryView query={spendable}>
                {(wallet) => <AmountForm key={kind} {...{ kind, standing, market, wallet }} />}
              </QueryView>
            )
          }
        </WithStanding>
      </Stack>
    </Card>
  );
}
