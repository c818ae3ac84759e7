import { useState } from 'react';
import { JsonTree } from '@/components/chain/JsonTree';
import { PagedView } from '@/components/chain/PagedView';
import { Badge } from '@/components/ui/Badge';
import { Button } from '@/components/ui/Button';
import { Card } from '@/components/ui/Card';
import { CopyText } from '@/components/ui/CopyText';
import { EmptyState } from '@/components/ui/EmptyState';
import { TextField } from '@/components/ui/Field';
import { Stack } from '@/components/ui/Stack';
import { useDebounced } from '@/components/ui/use-debounced';
import { useChainPages } from '@/context/chain-pages';
import { pastMap, prefixesOf, readStatePage, type Entry } from '@/lib/console/state/pages';
import { shortenMiddle } from '@/lib/text/words';
import type { PanelProps } from '../Panels';

const MAX_BINARY_SHOWN = 2_000;

function Row({ entry, onSkip }: { entry: Entry; onSkip: (() => void) | undefined }) {
  const { key, map, parts, value } = entry;
  return (
    <li className="grid gap-x-6 gap-y-1 py-3 md:grid-cols-[2fr_3fr]">
      <div className="flex min-w-0 flex-col items-start gap-1">
        <p className="font-mono text-xs leading-6 foreign">
          {map && <span className="font-semibold">{map}</span>}
          {parts.map(({ kind, text }, position) => (
            <span key={position} className={map ? '' : 'font-semibold'}>
              {map && ' › '}
              {text} {kind === 'number' && <Badge>number</Badge>}
            </span>
          ))}
        </p>
        <span className="text-muted">
          <CopyText text={key} shown="Key in hex" />
        </span>
        {onSkip && (
          <Button size="small" onClick={onSkip}>
            Skip this map
          </Button>
        )}
      </div>
      <div className="min-w-0">
        {'json' in value ? (
          <JsonTree value={value.json} />
        ) : (
          <p className="font-mono text-xs leading-6 foreign">
            {shortenMiddle(value.text, MAX_BINARY_SHOWN, 20)}
          </p>
        )}
      </div>
    </li>
  );
}

export default function StatePanel({ facts: { address } }: PanelProps) {
  const [typed, setTyped] = useState('');
  const [skipped, setSkipped] = useState<string>();
  const name = useDebounced(typed);
  const query = useChainPages(['console', 'state', address, name, skipped], (rpc, next?: string) =>
    readStatePage(rpc, address, {
      prefixes: prefixesOf(name),
      from: next ?? (skipped && pastMap(skipped)),
    }),
  );

  /** Offered where a map starts, if it fills the rest of what is loaded. */
  function skipOf({ map }: Entry, position: number, entries: Entry[]) {
    const isEndless = query.hasNextPage && map === entries.at(-1)?.map;
    return map && isEndless && entries[position - 1]?.map !== map
      ? () => setSkipped(map)
      : undefined;
  }

  return (
    <Card title="Raw state">
      <Stack>
        <TextField
          label="Map or item"
          value={typed}
          onChange={(text) => {
            setTyped(text.slice(0, 500));
            setSkipped(undefined);
          }}
          spellCheck={false}
          autoCapitalize="none"
          hint="A map’s name, the start of an item’s, or 0x and the start of a key."
        />
        {skipped && (
          <p className="flex flex-wrap items-center gap-3 foreign">
            From after the map “{skipped}”.
            <Button size="small" onClick={() => setSkipped(undefined)}>
              Back to the start
            </Button>
          </p>
        )}
        <PagedView
          query={query}
          empty={<EmptyState title="Nothing stored">The contract has no such keys.</EmptyState>}
        >
          {(entries) => (
            <ul aria-label="Entries" className="divide-y">
              {entries.map((entry, position) => (
                <Row key={entry.key} entry={entry} onSkip={skipOf(entry, position, entries)} />
              ))}
            </ul>
          )}
        </PagedView>
      </Stack>
    </Card>
  );
}
