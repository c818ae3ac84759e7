import clsx from 'clsx';
import type { ReactNode } from 'react';

interface Bar {
  label: ReactNode;
  figure: ReactNode;
  /** From 0 to 1. */
  share: number;
  emphasised: boolean;
}

/** Each bar's label and figure are text, so the chart needs no other description. */
export function BarChart({ label, bars }: { label: string; bars: readonly Bar[] }) {
  return (
    <ul aria-label={label} className="flex flex-col gap-4">
      {bars.map((bar, position) => (
        <li key={position}>
          <div className="mb-1.5 flex items-baseline justify-between gap-4">
            <span className="min-w-0 font-medium foreign">{bar.label}</span>
            <span className="shrink-0 tabular-nums">{bar.figure}</span>
          </div>
          <Meter share={bar.share} emphasised={bar.emphasised} />
        </li>
      ))}
    </ul>
  );
}

export function Meter({ share, emphasised }: Pick<Bar, 'share' | 'emphasised'>) {
  return (
    <div className="h-2 overflow-hidden rounded-full bg-sunken">
      <div
        className={clsx('h-full rounded-full', emphasised ? 'bg-accent' : 'bg-edge')}
        style={{ width: `${share * 100}%` }}
      />
    </div>
  );
}
