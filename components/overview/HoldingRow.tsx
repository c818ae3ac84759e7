import { useState } from 'react';
import { Link, TEXT_LINK } from '@/components/ui/Link';
import { formatAmount } from '@/lib/amount/format';
import { roughAmount } from '@/lib/lend';
import type { Holding } from '@/lib/overview/survey';

/** Anyone can send an address any number of worthless coins. */
const PAGE_SIZE = 8;

export function HoldingRow({ holding: { label, href, note, values } }: { holding: Holding }) {
  const [shown, setShown] = useState(PAGE_SIZE);
  return (
    <li className="flex items-start justify-between gap-4 py-3 first:pt-0 last:pb-0">
      <div className="min-w-0 flex-1">
        <Link href={href} className="inline-block min-h-6 font-medium foreign hover:text-accent">
          {label}
        </Link>
        {note && <p className="text-xs foreign text-muted">{note}</p>}
      </div>
      <div className="flex max-w-3/5 flex-col items-end gap-0.5 text-right foreign tabular-nums">
        {values.slice(0, shown).map((value, position) => (
          <p key={position} title={typeof value === 'string' ? undefined : formatAmount(value)}>
            {typeof value === 'string' ? value : roughAmount(value)}
          </p>
        ))}
        {values.length > shown && (
          <button
            type="button"
            className={`${TEXT_LINK} min-h-6`}
            onClick={() => setShown(shown + 5 * PAGE_SIZE)}
          >
            {values.length - shown} more
          </button>
        )}
      </div>
    </li>
  );
}
