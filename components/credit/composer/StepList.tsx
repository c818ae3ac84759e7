import clsx from 'clsx';
import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { HealthFigure } from '@/components/lend';
import { Badge } from '@/components/ui/Badge';
import { Button } from '@/components/ui/Button';
import { sumOf } from '@/lib/amount/units';
import { actionText } from '@/lib/credit/action-text';
import type { Action } from '@/lib/credit/actions';
import { isOverLimit } from '@/lib/credit/model/health';
import type { Run, Step } from '@/lib/credit/model/run';
import { owedBy, toAssets } from '@/lib/credit/model/values';
import { amountIn, vaultOf, type Positions, type World } from '@/lib/credit/world';
import { roughAmount } from '@/lib/lend';

export interface Entry {
  key: number;
  action: Action;
  /** The other account that it acts on. */
  other: Positions | undefined;
}

function After({ stage: { world, account }, health }: Step) {
  const text = (denom: string, units: bigint) => roughAmount(amountIn(world, denom, units));
  const inVaults = account.vaults.flatMap(({ address, shares, unlocking }) => {
    const vault = vaultOf(world, address);
    return vault
      ? `${text(vault.denom, toAssets(world, vault, shares) + sumOf(unlocking))} in a vault`
      : [];
  });
  const held = [...[...account.balances].map(([denom, units]) => text(denom, units)), ...inVaults];
  const owed = [...account.debtShares.keys()].map((denom) =>
    text(denom, owedBy(world, account, denom)),
  );
  return (
    <div className="flex flex-col gap-1 text-xs foreign text-muted tabular-nums">
      <p>
        Holds {held.join(' + ') || 'nothing'}. {owed.length > 0 && `Owes ${owed.join(' + ')}.`}
      </p>
      <p className="flex flex-wrap items-center gap-x-2 gap-y-1">
        Health{' '}
        <span className="text-ink">
          <HealthFigure health={health} />
        </span>
        {isOverLimit(health) && <Badge tone="warn">Over the borrowing limit here</Badge>}
      </p>
    </div>
  );
}

interface StepListProps {
  world: World;
  entries: readonly Entry[];
  run: Run;
  onChange: (entries: Entry[]) => void;
}

export function StepList({ world, entries, run, onChange }: StepListProps) {
  return (
    <ol aria-label="Steps" className="flex flex-col gap-2">
      {entries.map((entry, position) => {
        const step = run.steps[position];
        const fault = run.fault?.position === position ? run.fault.reason : undefined;
        const rest = entries.filter((each) => each !== entry);
        const moved = (to: number) => [...rest.slice(0, to), entry, ...rest.slice(to)];
        const name = `step ${position + 1}`;
        const controls = [
          { label: `Move ${name} up`, Icon: ArrowUp, next: position > 0 && moved(position - 1) },
          {
            label: `Move ${name} down`,
            Icon: ArrowDown,
            next: position < rest.length && moved(position + 1),
          },
          { label: `Remove ${name}`, Icon: X, next: rest },
        ];
        return (
          <li
            key={entry.key}
            className={clsx('flex flex-col gap-1 rounded-lg border p-3', fault && 'border-bad')}
          >
            <div className="flex items-start gap-2">
              <p className="min-w-0 flex-1 font-medium foreign">
                {position + 1}. {actionText(world, entry.action, roughAmount)}
              </p>
              <div className="-m-1.5 flex">
                {controls.map(({ label, Icon, next }) => (
                  <Button
                    key={label.replace(name, '')}
                    size="small"
                    tone="quiet"
                    className="px-2!"
                    aria-label={label}
                    disabled={!next}
                    onClick={() => next && onChange(next)}
                  >
                    <Icon />
                  </Button>
                ))}
              </div>
            </div>
            {step && <After {...step} />}
            {fault && (
              <p role="alert" className="foreign text-bad">
                This step cannot work. {fault}
              </p>
            )}
          </li>
        );
      })}
    </ol>
  );
}
