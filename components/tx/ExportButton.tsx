import { Download } from 'lucide-react';
import { Button } from '@/components/ui/Button';
import { download } from '@/components/ui/download';
import { activityCsv } from '@/lib/tx/activity-csv';
import type { TxRecord } from '@/lib/tx/record';

export function ExportButton({ records }: { records: readonly TxRecord[] }) {
  return (
    <Button
      size="small"
      className="self-end"
      onClick={() => download('orrery-activity.csv', 'text/csv', activityCsv(records))}
    >
      <Download />
      Export CSV
    </Button>
  );
}
