import type { ReactNode } from 'react';

interface EmptyStateProps {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}

/** Inside a card it has no frame of its own. */
export function EmptyState({ title, action, children }: EmptyStateProps) {
  return (
    <div className="flex flex-col items-center gap-1 rounded-xl border border-dashed border-edge/50 px-4 py-10 text-center in-data-card:border-0 in-data-card:px-0 in-data-card:py-4">
      <p className="text-base font-semibold">{title}</p>
      <p className="max-w-md foreign text-muted">{children}</p>
      {action && <div className="mt-4">{action}</div>}
    </div>
  );
}
