import type { ReactNode } from 'react';

interface PageHeaderProps {
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function PageHeader({ title, action, children }: PageHeaderProps) {
  return (
    <div className="mb-6 grid grid-cols-[minmax(0,1fr)_auto] items-center">
      <h1 data-page-title className="text-xl font-semibold tracking-tight foreign sm:text-2xl">
        {title}
      </h1>
      {action && <div className="ml-4 flex sm:row-span-2 sm:self-start">{action}</div>}
      {children && <div className="col-start-1 mt-1 text-muted max-sm:col-end-3">{children}</div>}
    </div>
  );
}
