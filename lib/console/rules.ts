import { toUtf8 } from '@/lib/text/bytes';

const MAX_LABEL_BYTES = 128;

/** wasmd's rule, for a label that has been trimmed. */
export function labelMistake(label: string): string | undefined {
  if (label === '') return 'Enter a label.';
  if (toUtf8(label).length > MAX_LABEL_BYTES) return 'A label has at most 128 bytes.';
  const isPrintable = /^[\p{L}\p{M}\p{N}\p{P}\p{S} ]*$/u.test(label);
  return isPrintable ? undefined : 'A label has only printable characters.';
}

export function parseCodeId(typed: string): bigint | undefined {
  const [, digits] = /^#?(\d{1,19})$/.exec(typed.normalize('NFKC').trim()) ?? [];
  return digits && BigInt(digits) > 0n ? BigInt(digits) : undefined;
}
