import { QueryView } from '@/components/chain/QueryView';
import { LineChart } from '@/components/ui/LineChart';
import { useChainQuery } from '@/context/chain-query';
import { formatAmount, formatDigits } from '@/lib/amount/format';
import type { Token } from '@/lib/chain/cw20';
import { formatBlock } from '@/lib/chain/clock';
import { countCheckpoints, sampleCheckpoints } from '@/lib/stake/votes/history';
import { stepsOf } from '@/lib/stake/votes/steps';
import { count } from '@/lib/text/words';

interface PowerChartProps {
  token: Token;
  account: string;
  height: bigint;
}

function Steps({
  token: { address, asset },
  account,
  height,
  total,
}: PowerChartProps & { total: number }) {
  // Checkpoints never change, so they are read again only when there are more.
  const query = useChainQuery(
    ['stake', 'checkpoints', address, account, String(total)],
    (rpc) => sampleCheckpoints(rpc, address, account, total),
    false,
  );
  return (
    <QueryView query={query}>
      {(checkpoints) => {
        const { from, until, most, level, points } = stepsOf(checkpoints, Number(height));
        const [peak, latest] = [most, checkpoints.at(-1)?.votes ?? 0n].map((units) =>
          formatAmount({ units, asset }),
        );
        return (
          <figure className="flex flex-col gap-2 pt-2">
            <LineChart
              description={`Voting power since block ${formatBlock(from)}: ${peak} at most, and ${latest} now.`}
              lines={[{ name: '', points, mark: [1, level], emphasised: true }]}
              xLabels={[from, until].map((block) => `Block ${formatBlock(block)}`)}
              yLabels={[0n, most].map((units) => formatDigits({ units, asset }))}
            />
            <figcaption className="text-xs text-muted">
              {asset.symbol}, from{' '}
              {checkpoints.length < total && `an even sample of ${checkpoints.length} of `}
              {count(total, 'checkpoint')}.
            </figcaption>
          </figure>
        );
      }}
    </QueryView>
  );
}

export default function PowerChart(props: PowerChartProps) {
  const { token, account } = props;
  const total = useChainQuery(['stake', 'checkpoints', token.address, account], (rpc) =>
    countCheckpoints(rpc, token.address, account),
  );
  return (
    <QueryView query={total}>
      {(found) =>
        found > 0 ? (
          <Steps {...props} total={found} />
        ) : (
          <p className="text-muted">This account has never had voting power.</p>
        )
      }
    </QueryView>
  );
}
