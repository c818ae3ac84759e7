import { Timeline } from '@/components/chain/Timeline';
import { spanOf, type Lock } from '@/lib/nfts/timelock/lock';

export function LockTimeline({ lock }: { lock: Lock }) {
  return <Timeline span={spanOf(lock)} waiting="Unlocks" ended="Ready to claim" />;
}
