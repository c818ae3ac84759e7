import { toUtf8 } from '@/lib/text/bytes';

export const MAX_DECIMALS = 18;

export function nameMistake(name: string): string | undefined {
  const bytes = toUtf8(name).length;
  if (bytes < 3) return 'Use at least 3 characters.';
  return bytes > 50 ? 'Use at most 50 characters, or fewer with accents or emoji.' : undefined;
}

export function symbolMistake(symbol: string): string | undefined {
  return /^[a-zA-Z-]{3,12}$/.test(symbol)
    ? undefined
    : 'Use 3 to 12 letters from A to Z, or hyphens.';
}
