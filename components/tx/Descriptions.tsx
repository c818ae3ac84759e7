import { Address } from '@/components/chain/Address';
import { AmountText } from '@/components/chain/AmountText';
import { Detail, Details } from '@/components/ui/Details';
import { Notice } from '@/components/ui/Notice';
import type { Description, Row } from '@/lib/tx/record';

function RowValue({ row }: { row: Row }) {
  if ('address' in row) return <Address address={row.address} whole />;
  return 'amount' in row ? <AmountText amount={row.amount} /> : row.text;
}

export function Rows({ rows }: { rows: readonly Row[] }) {
  return rows.map((row, position) => (
    <Detail key={position} label={row.label}>
      <RowValue row={row} />
    </Detail>
  ));
}

export function Descriptions({ descriptions }: { descriptions: readonly Description[] }) {
  return descriptions.map(({ title, rows, warnings }, position) => (
    <div key={position} className="flex flex-col gap-3 rounded-xl border p-4">
      <h3 className="text-base font-semibold foreign">{title}</h3>
      <Details>
        <Rows rows={rows} />
      </Details>
      {warnings?.map((warning) => (
        <Notice key={warning} tone="warn">
          {warning}
        </Notice>
      ))}
    </div>
  ));
}
