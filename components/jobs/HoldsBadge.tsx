import { Badge } from '@/components/ui/Badge';
import type { Outcome } from '@/lib/jobs/engine/mistake';

export function HoldsBadge({ outcome }: { outcome: Outcome<boolean> | undefined }) {
  if (!outcome) return null;
  if (outcome.value === undefined) return <Badge tone="warn">Not known</Badge>;
  return outcome.value ? <Badge tone="good">Holds</Badge> : <Badge>Does not hold</Badge>;
}
