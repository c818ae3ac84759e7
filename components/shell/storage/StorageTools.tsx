import { DeleteButton } from '@/components/ui/DeleteButton';
import { DownloadButton } from '@/components/ui/DownloadButton';
import { useStored } from '@/context/stored';
import { browserStore } from '@/lib/storage/browser-store';
import { labelOf } from '@/lib/storage/labels';
import { discard, setAsideFormat, setAsideKeys, storageFile } from '@/lib/storage/troubles';
import { ClearActivity } from './ClearActivity';
import { useStoreView } from './use-store-view';

const REASONS = { damaged: 'It is damaged.', newer: 'It is from a newer Orrery.' };

function SetAside({ storedAt }: { storedAt: string }) {
  const [copy] = useStored(storedAt, setAsideFormat);
  return (
    <li className="flex flex-wrap items-center gap-2 border-t pt-3">
      <p className="w-full">
        Set aside: {labelOf(copy?.key ?? '') ?? 'a value that cannot be read'}.{' '}
        {copy && <span className="text-muted">{REASONS[copy.flaw]}</span>}
      </p>
      <DownloadButton
        size="small"
        fileName="orrery-set-aside.json"
        json={() => storageFile([copy ?? { key: storedAt, text: browserStore.get(storedAt) }])}
      >
        Download
      </DownloadButton>
      <DeleteButton label="Delete" onDelete={() => discard([storedAt])} />
    </li>
  );
}

/** The ways to make room in the browser's storage. */
export function StorageTools() {
  const keys = useStoreView(setAsideKeys);
  return (
    <div className="flex flex-col gap-3">
      <ClearActivity />
      {keys.length > 0 && (
        <ul aria-label="Set aside" className="flex flex-col gap-3">
          {keys.toSorted().map((key) => (
            <SetAside key={key} storedAt={key} />
          ))}
        </ul>
      )}
    </div>
  );
}
