import { formatTime } from '@/lib/text/time';

export function Time({ millis }: { millis: number }) {
  return <time dateTime={new Date(millis).toISOString()}>{formatTime(millis)}</time>;
}
