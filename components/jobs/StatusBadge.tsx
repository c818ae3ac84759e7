import { Badge } from '@/components/ui/Badge';
import type { Tone } from '@/components/ui/tone';
import type { JobStatus } from '@/lib/jobs/generated/jobs';

export const STATUS_LOOKS: Record<JobStatus, { title: string; tone: Tone }> = {
  pending: { title: 'Pending', tone: 'accent' },
  executed: { title: 'Executed', tone: 'good' },
  failed: { title: 'Failed', tone: 'bad' },
  cancelled: { title: 'Cancelled', tone: 'neutral' },
  evicted: { title: 'Expired', tone: 'warn' },
};

export function StatusBadge({ status }: { status: JobStatus }) {
  const { title, tone } = STATUS_LOOKS[status];
  return <Badge tone={tone}>{title}</Badge>;
}
