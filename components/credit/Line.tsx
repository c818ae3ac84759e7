import type { ReactNode } from 'react';

interface LineProps {
  name: string;
  note?: ReactNode;
  figure: string;
  below?: string;
}

/** A row of a list: what it is on the left, and how much on the right. */
export function Line({ name, note, figure, below }: LineProps) {
  return (
    <li className="flex items-start justify-between gap-3 py-2.5 first:pt-0 last:pb-0">
      <div className="min-w-0 foreign">
        <p className="font-medium">{name}</p>
        <p className="text-xs text-muted">{note}</p>
      </div>
      <div className="max-w-3/5 shrink-0 text-right foreign tabular-nums">
        <p className="font-medium">{figure}</p>
        <p className="text-xs text-muted">{below}</p>
      </div>
    </li>
  );
}

export function Lines({ none, children }: { none: string; children: ReactNode[] }) {
  return children.length === 0 ? (
    <p className="text-muted">{none}</p>
  ) : (
    <ul className="divide-y">{children}</ul>
  );
}
