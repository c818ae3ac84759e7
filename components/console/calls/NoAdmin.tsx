import { EmptyState } from '@/components/ui/EmptyState';

export function NoAdmin() {
  return (
    <EmptyState title="This contract has no admin">
      No account can replace its code or give it an admin.
    </EmptyState>
  );
}
