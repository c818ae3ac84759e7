import { toUtf8 } from '@/lib/text/bytes';

/** The SDK's default. It counts bytes, though it calls them characters. */
const MAX_MEMO_BYTES = 256;

export function memoMistake(memo: string): string | undefined {
  const { length } = toUtf8(memo.trim());
  return length > MAX_MEMO_BYTES
    ? `A memo holds at most ${MAX_MEMO_BYTES} bytes. This has ${length}.`
    : undefined;
}
