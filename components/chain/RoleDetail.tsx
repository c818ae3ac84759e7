import { Detail } from '@/components/ui/Details';
import { Address } from './Address';

interface RoleDetailProps {
  label: string;
  holder: string | null | undefined;
  offeredTo?: string | null | undefined;
}

/** A row of `Details` that says who has a role, and who is to have it next. */
export function RoleDetail({ label, holder, offeredTo }: RoleDetailProps) {
  return (
    <Detail label={label}>
      {holder ? <Address address={holder} /> : 'Nobody'}
      {offeredTo && (
        <p className="text-xs text-muted">
          Offered to <Address address={offeredTo} />
        </p>
      )}
    </Detail>
  );
}
