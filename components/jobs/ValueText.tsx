import { useTimeZone } from '@/context/stored';
import { KIND_RULES } from '@/lib/jobs/engine/kind';
import type { Outcome } from '@/lib/jobs/engine/mistake';
import type { Kind } from '@/lib/jobs/engine/syntax';
import { withAdvice } from '@/lib/jobs/errors';
import { dateWords } from '@/lib/jobs/words';

/** A variable's value, or why it has none. */
export function ValueText({ kind, outcome }: { kind: Kind; outcome: Outcome<string> }) {
  const [zone] = useTimeZone();
  const { value, mistake } = outcome;
  if (value === undefined) return <span className="text-warn">{withAdvice(mistake)}</span>;
  const date = kind === 'timestamp' && value !== '0' ? dateWords(value, zone) : undefined;
  const text = KIND_RULES[kind].domain
    ? value.replace(/\d+/, (whole) => BigInt(whole).toLocaleString('en-US'))
    : value;
  return (
    <span className="tabular-nums">
      {date ?? text}
      {kind === 'amount' && ' base units'}
    </span>
  );
}
