import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBase64, toBase64, toHex } from './bytes';
import { fromPathSegment, toPathSegment } from './path-segment';
import { formatTime, parseNanos } from './time';

test('any id survives being put in a URL', () => {
  const ids = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('.', '..', 'new', '~', '%2e'),
  );
  fc.assert(
    fc.property(ids, (id) => {
      const [, list, segment, ...rest] = new URL(
        `http://x/polls/${toPathSegment(id)}`,
      ).pathname.split('/');
      expect([list, fromPathSegment(segment), rest]).toEqual(['polls', id, []]);
      expect(['', 'new']).not.toContain(segment);
    }),
  );
});

test('a time keeps its nanoseconds', () => {
  expect(parseNanos('2026-01-02T03:04:05.123456789Z')).toBe(1_767_323_045_123_456_789n);
  expect(parseNanos('2026-01-02T03:04:05.5Z')).toBe(1_767_323_045_500_000_000n);
  expect(parseNanos('2026-01-02T03:04:05Z')).toBe(1_767_323_045_000_000_000n);
});

test('a time names its zone', () => {
  expect(formatTime(1_767_323_045_000, 'UTC')).toBe('2 Jan 2026, 03:04 UTC');
  expect(formatTime(1_767_323_045_000, 'Asia/Tokyo')).toBe('2 Jan 2026, 12:04 GMT+9');
});

test.each([0, 1, 2, 256, 4_096, 4_097, 800_000])('encodes %i bytes as Node does', (length) => {
  const bytes = Uint8Array.from({ length: length + 1 }, (_, at) => at * 7).subarray(1);
  const buffer = Buffer.from(bytes);
  expect(toHex(bytes)).toBe(buffer.toString('hex'));
  expect(toBase64(bytes)).toBe(buffer.toString('base64'));
  expect(buffer.equals(fromBase64(buffer.toString('base64')))).toBe(true);
});
