import type { ReactNode } from 'react';

interface ActionColumnsProps {
  /** What the person has. Its place closes up while it is empty. */
  position: ReactNode;
  action: ReactNode;
  /** The facts that are the same for everyone. */
  children: ReactNode;
}

/** Like `Columns`, but on a small screen the narrow column's form comes before the facts. */
export function ActionColumns({ position, action, children }: ActionColumnsProps) {
  return (
    <div className="grid items-start gap-x-4 *:min-w-0 lg:grid-cols-[3fr_2fr] lg:grid-rows-[auto_1fr]">
      <div className="not-empty:mb-4">{position}</div>
      <div className="max-lg:mb-4 lg:row-span-2">{action}</div>
      <div className="flex flex-col gap-4">{children}</div>
    </div>
  );
}
