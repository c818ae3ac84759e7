import { Button } from '@/components/ui/Button';
import { DownloadButton } from '@/components/ui/DownloadButton';
import { TextLink } from '@/components/ui/Link';
import { Notice } from '@/components/ui/Notice';
import { describeKeys } from '@/lib/storage/labels';
import type { Flaw } from '@/lib/storage/stored';
import { forgetFindings, storageFile, troubles, type Trouble } from '@/lib/storage/troubles';
import { ClearActivity } from './ClearActivity';
import { useStoreView } from './use-store-view';

const TITLES: Record<Flaw, string> = {
  full: 'This browser’s storage is full.',
  blocked: 'This browser’s storage is blocked.',
  damaged: 'Some saved data is damaged.',
  newer: 'Some saved data is from a newer Orrery.',
};

const FLAWS = ['full', 'blocked', 'damaged', 'newer'] as const;

const keysOf = (found: readonly Trouble[]) => found.map(({ key }) => key);

function Refused({ flaw, found }: { flaw: 'full' | 'blocked'; found: Trouble[] }) {
  const waiting = found.filter(({ text }) => text !== undefined);
  const what = describeKeys(keysOf(waiting));
  return (
    <>
      <p>
        {what && `Not saved, and gone when this tab closes: ${what}. `}
        {flaw === 'full'
          ? 'What is waiting is saved as soon as there is room.'
          : 'To keep your activity, settings and credentials, allow this site to store data.'}
      </p>
      {what && (
        <DownloadButton size="small" fileName="orrery-unsaved.json" json={() => storageFile(found)}>
          Download what is not saved
        </DownloadButton>
      )}
      {flaw === 'full' && (
        <>
          <ClearActivity />
          <TextLink href="/settings">Remove other things in Settings</TextLink>
        </>
      )}
    </>
  );
}

function Unreadable({ flaw, found }: { flaw: 'damaged' | 'newer'; found: Trouble[] }) {
  const stored = found.filter(({ text }) => text !== undefined);

  function putAway() {
    for (const { setAside } of stored) setAside?.();
    forgetFindings(keysOf(stored));
  }

  return (
    <>
      <p>
        It holds {describeKeys(keysOf(found))}.{' '}
        {flaw === 'damaged'
          ? 'Whatever can still be read is in use.'
          : 'This release does without it. Reload, in case the site has been updated.'}{' '}
        Nothing is deleted: before anything takes its place, it is set aside in Settings.
      </p>
      {stored.length > 0 && (
        <div className="flex flex-wrap gap-2">
          <DownloadButton
            size="small"
            fileName={`orrery-${flaw}.json`}
            json={() => storageFile(stored)}
          >
            Download it
          </DownloadButton>
          <Button size="small" onClick={putAway}>
            Set it aside
          </Button>
        </div>
      )}
    </>
  );
}

/** A notice for each way in which the browser's storage has let this tab down. */
export default function StorageNotices() {
  const all = useStoreView(troubles);
  return FLAWS.map((flaw) => {
    const found = all.filter((trouble) => trouble.flaw === flaw);
    return (
      found.length > 0 && (
        <Notice key={flaw} tone="warn" title={TITLES[flaw]}>
          {flaw === 'full' || flaw === 'blocked' ? (
            <Refused flaw={flaw} found={found} />
          ) : (
            <Unreadable flaw={flaw} found={found} />
          )}
        </Notice>
      )
    );
  });
}
