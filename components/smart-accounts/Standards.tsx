import { QueryView } from '@/components/chain/QueryView';
import { Badge } from '@/components/ui/Badge';
import { useChainQuery } from '@/context/chain-query';
import { readStandards } from '@/lib/smart-accounts/standards';

const REFRESH_MS = 60_000;

export function Standards({ address }: { address: string }) {
  const query = useChainQuery(
    [address, 'standards'],
    (rpc) => readStandards(rpc, address),
    REFRESH_MS,
  );
  return (
    <QueryView query={query}>
      {(standards) => (
        <ul aria-label="Standards" className="flex flex-col gap-2">
          {standards.map(({ name, title, isDeclared, version = '' }) => (
            <li key={name} className="flex items-center justify-between gap-3">
              <span>{`${title} (${name})`}</span>
              <Badge tone={isDeclared ? 'good' : 'neutral'}>
                {isDeclared ? `Declared ${version}` : 'Not declared'}
              </Badge>
            </li>
          ))}
        </ul>
      )}
    </QueryView>
  );
}
