import { ChevronDown } from 'lucide-react';
import { useState } from 'react';
import { Time } from '@/components/chain/Time';
import { Details } from '@/components/ui/Details';
import { TextLink } from '@/components/ui/Link';
import { shortAddress } from '@/lib/text/words';
import { isSettled, packetsInFlight, type Row, type TxRecord } from '@/lib/tx/record';
import { withRepeats } from '@/lib/tx/repeats';
import { Rows } from './Descriptions';
import { Receipt } from './Receipt';
import { SentPackets } from './SentPackets';
import { StateBadge } from './StateBadge';
import { StateNotice } from './StateNotice';

function subject(row: Row | undefined): string | undefined {
  if (row && 'address' in row) return `${row.label} ${shortAddress(row.address)}`;
  if (row && 'nft' in row) return `${row.label} ${row.nft.tokenId}`;
  return row && 'text' in row ? row.text : undefined;
}

export function ActivityItem({ record }: { record: TxRecord }) {
  const [first, ...others] = record.descriptions;
  const [startsOpen] = useState(!isSettled(record) || packetsInFlight(record).length > 0);
  const [isOpen, setIsOpen] = useState(startsOpen);

  return (
    <li>
      <details
        className="group"
        open={startsOpen}
        onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
      >
        <summary className="flex list-none items-center gap-3 rounded-xl px-4 py-3">
          <div className="min-w-0 flex-1">
            <p className="font-medium foreign">
              {first?.title}
              {others.length > 0 && ` and ${others.length} more`}
            </p>
            <p className="truncate text-muted">{subject(first?.rows[0])}</p>
            <p className="text-xs text-muted">
              <Time millis={record.signedAt} />
            </p>
          </div>
          <StateBadge record={record} />
          <ChevronDown className="size-4 shrink-0 text-muted group-open:rotate-180" />
        </summary>
        <div className="flex flex-col gap-3 px-4 pb-4">
          <StateNotice record={record} />
          {isOpen && <SentPackets record={record} />}
          {withRepeats(record.descriptions).map(({ title, rows, link, times }, position) => (
            <div key={position} className="flex flex-col gap-2 border-b pb-3">
              {others.length > 0 && (
                <p className="font-medium foreign">
                  {title}
                  {times > 1 && `, ${times} times`}
                </p>
              )}
              <Details>
                <Rows rows={rows} />
              </Details>
              {link && (
                <TextLink href={link.href} className="w-fit">
                  {link.label}
                </TextLink>
              )}
            </div>
          ))}
          <Receipt record={record} />
        </div>
      </details>
    </li>
  );
}
