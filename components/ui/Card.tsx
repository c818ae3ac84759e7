import clsx from 'clsx';
import { useId, type ReactNode } from 'react';

export const CARD = 'min-w-0 rounded-xl border bg-surface';

interface CardProps {
  title?: string;
  /** Stands at the far end of the title's row. */
  aside?: ReactNode;
  className?: string;
  /** An article is one of a list, whose titles may repeat. */
  as?: 'section' | 'article';
  children: ReactNode;
}

export function Card({ title, aside, className, as: Tag = 'section', children }: CardProps) {
  const titleId = useId();
  return (
    <Tag
      data-card
      aria-labelledby={title && titleId}
      className={clsx(CARD, 'p-4 sm:p-5', className)}
    >
      {title && (
        <div className="mb-4 flex items-center justify-between gap-3">
          <h2 id={titleId} className="min-w-0 text-base font-semibold foreign">
            {title}
          </h2>
          {aside}
        </div>
      )}
      {children}
    </Tag>
  );
}

/** A wide and a narrow column, which stack on a small screen. */
export function Columns({ children }: { children: ReactNode }) {
  return <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">{children}</div>;
}
