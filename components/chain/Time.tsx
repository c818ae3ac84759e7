import { useTimeZone } from '@/context/stored';
import { formatTime } from '@/lib/text/time';

export function Time({ millis }: { millis: number }) {
  const [timeZone] = useTimeZone();
  return <time dateTime={new Date(millis).toISOString()}>{formatTime(millis, timeZone)}</time>;
}
