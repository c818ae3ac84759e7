import { Address } from '@/components/chain/Address';
import { Link } from '@/components/ui/Link';
import { namePath } from '@/lib/names/rules';

interface NameListProps {
  label: string;
  names: readonly { name: string; owner?: string }[];
}

export function NameList({ label, names }: NameListProps) {
  return (
    <ul aria-label={label} className="divide-y">
      {names.map(({ name, owner }) => (
        <li key={name} className="flex items-center justify-between gap-3 py-2">
          <Link
            href={namePath(name)}
            className="min-w-0 py-1 font-medium foreign text-accent hover:underline"
          >
            {name}
          </Link>
          {owner && (
            <span className="shrink-0">
              <Address address={owner} />
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}
