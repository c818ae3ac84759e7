import { AddContractButton } from '@/components/chain/AddContractButton';
import { Badge } from '@/components/ui/Badge';
import { ButtonLink } from '@/components/ui/Button';
import { ProblemError } from '@/lib/chain/errors';
import { readCollection } from '@/lib/nfts/collection/queries';
import { collectionPath } from '@/lib/nfts/paths';
import { shortAddress } from '@/lib/text/words';
import { useCollectionName, useCollections } from '../use-collections';

function CollectionLink({ address }: { address: string }) {
  const { data: name, error } = useCollectionName(address);
  return (
    <ButtonLink href={collectionPath(address)} className="max-w-full">
      <span className="truncate foreign">{name?.trim() ? name : shortAddress(address)}</span>
      {error instanceof ProblemError && <Badge tone="warn">Cannot be read</Badge>}
    </ButtonLink>
  );
}

export function Collections() {
  const { all, keep } = useCollections();
  return (
    <nav aria-label="Collections" className="flex flex-wrap items-center gap-2">
      {all.length > 0 && <span className="mr-1 text-muted max-sm:w-full">Collections</span>}
      {all.map((address) => (
        <CollectionLink key={address} address={address} />
      ))}
      <AddContractButton noun="collection" listed={all} readName={readCollection} onAdd={keep} />
    </nav>
  );
}
