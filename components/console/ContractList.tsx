import { Link } from '@/components/ui/Link';
import { consolePath } from '@/lib/console/link';
import { shortAddress } from '@/lib/text/words';

export function ContractList({ contracts }: { contracts: { label: string; address: string }[] }) {
  return (
    <ul className="-mx-2 columns-2xs gap-x-6">
      {contracts.map(({ label, address }) => (
        <li key={label + address}>
          <Link
            href={consolePath(address)}
            className="flex items-baseline justify-between gap-3 rounded-lg px-2 py-1.5 hover:bg-sunken"
          >
            <span className="min-w-0 font-medium foreign text-accent">{label}</span>
            <span className="shrink-0 font-mono text-xs text-muted">{shortAddress(address)}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
