import { Address } from '@/components/chain/Address';
import type { SignedCall } from '@/lib/console/call';
import type { PanelProps } from '../Panels';
import { AdminFields, useAdminFields } from './AdminFields';
import { CallForm } from './CallForm';
import { NoAdmin } from './NoAdmin';

export default function AdminPanel({ facts, filling }: PanelProps) {
  const contract = facts.address;
  const linked = filling?.kind === 'clear-admin' ? '' : filling?.admin;
  const { field, admin, mistake } = useAdminFields(linked);
  if (!facts.admin) return <NoAdmin />;

  function call(): SignedCall | string {
    if (admin === undefined) return mistake;
    if (admin === facts.admin) return 'That account is the admin already.';
    return admin ? { kind: 'update-admin', contract, admin } : { kind: 'clear-admin', contract };
  }

  return (
    <CallForm call={call()} action="Review change" onlyBy={facts.admin}>
      <p className="text-muted">
        The admin can replace the contract’s code. It is <Address address={facts.admin} />
      </p>
      <AdminFields label="New admin" {...field} />
    </CallForm>
  );
}
