import type { ReactNode } from 'react';

interface EmptyStateProps {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}

export function EmptyState({ title, action, children }: EmptyStateProps) {
  return (
    <div className="flex flex-col items-center gap-1 rounded-xl border border-dashed px-4 py-10 text-center">
      <p className="text-base font-semibold">{title}</p>
      <p className="max-w-md foreign text-muted">{children}</p>
      {action && <div className="mt-4">{action}</div>}
    </div>
  );
}
