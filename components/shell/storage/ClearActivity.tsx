import { useState } from 'react';
import { Button } from '@/components/ui/Button';
import { download } from '@/components/ui/download';
import { useActivity } from '@/context/activity';
import { discard, storageFile } from '@/lib/storage/troubles';
import { count } from '@/lib/text/words';
import { finishedRecords } from '@/lib/tx/finished-records';
import { useStoreView } from './use-store-view';

/** Makes room. It clears only what has just been downloaded, and nothing that is still followed. */
export function ClearActivity() {
  const { activity } = useActivity();
  const [exported, setExported] = useState<string[]>();
  const finished = useStoreView(finishedRecords);

  function exportAll() {
    download('orrery-activity.json', 'application/json', storageFile(finished));
    setExported(finished.map(({ key }) => key));
  }

  function clear(keys: string[]) {
    discard(keys);
    activity.refresh();
    setExported(undefined);
  }

  if (finished.length === 0)
    return <p className="text-muted">There is no settled activity to clear.</p>;
  return (
    <div className="flex flex-wrap gap-2">
      <Button size="small" onClick={exportAll}>
        Export to make room
      </Button>
      {exported && (
        <Button size="small" tone="danger" onClick={() => clear(exported)}>
          Clear {count(exported.length, 'transaction')}
        </Button>
      )}
      <p className="w-full text-xs text-muted">
        Once the settled activity of every network is in a file, you can clear it from this browser.
      </p>
    </div>
  );
}
