import { Button } from '@/components/ui/Button';
import type { ChainPages } from '@/context/chain-pages';
import { CONTRACTS_PER_LOOK } from '@/lib/chain/siblings';
import { QueryView } from './QueryView';

/** Goes on only when asked, since a chain may have thousands that are other people's. */
export function SearchProgress({ search }: { search: ChainPages<string> }) {
  return (
    <QueryView query={search} rows={1}>
      {({ pages }) => (
        <div className="flex flex-wrap items-center gap-3 text-muted">
          <p>
            {search.hasNextPage
              ? `The newest ${pages.length * CONTRACTS_PER_LOOK} contracts`
              : 'All contracts'}{' '}
            with the same code as the network’s were searched.{' '}
            {pages.some(({ items }) => items.length > 0) ? 'Yours come first.' : 'None is yours.'}
          </p>
          {search.hasNextPage && (
            <Button busy={search.isFetchingNextPage} onClick={() => void search.fetchNextPage()}>
              Search older ones
            </Button>
          )}
        </div>
      )}
    </QueryView>
  );
}
