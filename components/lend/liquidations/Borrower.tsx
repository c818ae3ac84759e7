import { lazy, useState } from 'react';
import { WalletOnly } from '@/components/tx/WalletOnly';
import { Button } from '@/components/ui/Button';
import { TextLink } from '@/components/ui/Link';
import { Stat, Stats } from '@/components/ui/Stat';
import { accountPath } from '@/lib/lend/bank';
import { formatValue, roughAmount } from '@/lib/lend/format';
import type { Health, Standing } from '@/lib/lend/health';
import { liquidationsOf } from '@/lib/lend/liquidation';
import { shortAddress } from '@/lib/text/words';
import { HealthFigure } from '../HealthGauge';

const LiquidateForm = lazy(() => import('./LiquidateForm'));

export function Borrower({ standing, health }: { standing: Standing; health: Health }) {
  const [isOpen, setIsOpen] = useState(false);
  const { account, bank } = standing;
  const isBelow = health.risk === 'liquidatable';
  const [best] = isBelow ? liquidationsOf(standing) : [];

  return (
    <li className="flex flex-col gap-4 p-4">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
        <TextLink href={accountPath(account.address)} className="font-mono">
          {shortAddress(account.address)}
        </TextLink>
        <p className="grow text-muted tabular-nums">
          Owes {formatValue(health.totals?.debt, bank.base)} against{' '}
          {formatValue(health.totals?.collateral, bank.base)}
        </p>
        <HealthFigure health={health} />
      </div>
      {isBelow && !best && (
        <p className="text-muted">It has no collateral left that is worth seizing.</p>
      )}
      {best && (
        <div className="flex flex-col gap-4 sm:flex-row sm:items-center">
          <div className="grow">
            <Stats>
              <Stat label="Best repayment">
                {roughAmount({ units: best.repaid, asset: best.debt.asset })}
              </Stat>
              <Stat label="Seizes">
                {roughAmount({ units: best.seized, asset: best.collateral.asset })}
              </Stat>
              <Stat label="Bonus">{formatValue(best.gain, bank.base)}</Stat>
            </Stats>
          </div>
          <Button aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
            Liquidate…
          </Button>
        </div>
      )}
      {best && isOpen && (
        <div className="max-w-lg">
          <WalletOnly to="liquidate">
            {(me) => <LiquidateForm {...{ me, standing, best }} onSent={() => setIsOpen(false)} />}
          </WalletOnly>
        </div>
      )}
    </li>
  );
}
