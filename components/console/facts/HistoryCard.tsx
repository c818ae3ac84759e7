import { PagedView } from '@/components/chain/PagedView';
import { Card } from '@/components/ui/Card';
import { RawDisclosure } from '@/components/ui/RawDisclosure';
import { useChainPages } from '@/context/chain-pages';
import { askHistory } from '@/lib/chain/code-history';
import { visibleJson } from '@/lib/json/visible';

const PAGE = 10;

export function HistoryCard({ address }: { address: string }) {
  const query = useChainPages(['console', 'history', address], (rpc, from?: Uint8Array) =>
    askHistory(rpc, address, PAGE, from),
  );
  return (
    <Card title="Code history">
      <PagedView query={query} empty={<p className="text-muted">The node has none.</p>}>
        {(entries) => (
          <ol className="flex flex-col gap-2">
            {entries.map(({ isMigration, codeId, height, msg }, position) => (
              <li key={position}>
                {isMigration ? 'Migrated to' : 'Created from'} code {String(codeId)}
                {height ? ` in block ${height.toLocaleString('en-US')}` : ''}
                <RawDisclosure label="Its message">{visibleJson(msg)}</RawDisclosure>
              </li>
            ))}
          </ol>
        )}
      </PagedView>
    </Card>
  );
}
