import clsx from 'clsx';
import type { ReactNode } from 'react';

/** With `narrow`, they stay two abreast on a wide screen. */
export function Stats({ narrow, children }: { narrow?: boolean; children: ReactNode }) {
  return (
    <dl className={clsx('grid grid-cols-2 gap-4', !narrow && 'sm:grid-cols-4')}>{children}</dl>
  );
}

/** Labels and figures line up with their neighbours', whichever of them wraps. */
export function Stat({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="row-span-2 grid min-w-0 grid-cols-1 grid-rows-subgrid gap-y-0">
      <dt className="text-muted">{label}</dt>
      <dd className="text-base font-semibold foreign tabular-nums sm:text-lg">{children}</dd>
    </div>
  );
}
