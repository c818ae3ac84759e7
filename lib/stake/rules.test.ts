import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBase64, fromUtf8 } from '@/lib/text/bytes';
import { formatBlocks, timeOfBlock } from '@/lib/chain/clock';
import { sharesWorth, worthOf } from './pool/pool';
import { MAX_SAMPLES, parsePastBlock, samplePositions } from './votes/history';
import { MAX_LOGO_BYTES, readLogoFile } from './votes/logo';
import { stepsOf } from './votes/steps';

test('an unstake gives up the fewest shares that cover the amount, and never more than are held', () => {
  const size = fc.bigInt(1n, 10n ** 30n);
  fc.assert(
    fc.property(size, size, size, size, (held, others, gifts, wanted) => {
      const pool = { shares: held + others, value: held + others + gifts };
      const units = (wanted % worthOf(held, pool).units) + 1n;
      const shares = sharesWorth(units, pool);
      expect(shares).toBeLessThanOrEqual(held);
      expect(worthOf(shares, pool).units).toBeGreaterThanOrEqual(units);
      expect(worthOf(shares - 1n, pool).units).toBeLessThan(units);
    }),
  );
});

test('blocks become estimated times', () => {
  const clock = { height: 100n, time: 1_000_000_000_000n, gap: 6_000_000_000n };
  expect([90, 110].map((block) => timeOfBlock(block, clock))).toEqual([940_000, 1_060_000]);
  expect(formatBlocks(14_400, clock)).toBe('14,400 blocks (about 1 day)');
});

test('a sample of any history is in order and has both its ends', () => {
  fc.assert(
    fc.property(fc.oneof(fc.integer({ min: 1, max: 130 }), fc.integer({ min: 1 })), (total) => {
      const positions = samplePositions(total);
      expect(positions).toEqual([...new Set(positions)].sort((a, b) => a - b));
      expect(positions).toHaveLength(Math.min(total, MAX_SAMPLES));
      expect([positions[0], positions.at(-1)]).toEqual([0, total - 1]);
    }),
  );
});

test('voting power is drawn as steps', () => {
  const checkpoints = [
    { block: 11, votes: 8n },
    { block: 15, votes: 2n },
  ];
  expect(stepsOf(checkpoints, 20).points.join(' ')).toBe('0,0 0.1,0 0.1,1 0.5,1 0.5,0.25 1,0.25');
});

test.each([
  [' #1,199 ', { block: 1199 }],
  ['1200', { mistake: 'That block is the current one. Voting power is known up to block 1,199.' }],
  ['1201', { mistake: expect.stringMatching(/^That block is in the future/) }],
  ['-3', { mistake: expect.stringMatching(/^Enter a block/) }],
])('the past block %j', (text, expected) => {
  expect(parsePastBlock(text, 1200n)).toEqual(expected);
});

test('an SVG as an editor saves it gets the declaration that the contract asks for', async () => {
  const { logo } = await readLogoFile(new Blob(['\uFEFF\r\n<svg></svg>\r\n']));
  expect(fromUtf8(fromBase64(logo.embedded.svg))).toBe('<?xml version="1.0"?><svg></svg>');
});

test.each([
  ['UTF-16', 'utf16le', '\uFEFF'],
  ['windows-1252', 'latin1', ''],
])('an SVG saved in %s goes on the chain as UTF-8', async (declared, encoding, mark) => {
  const svg = '<svg><text>Étoile</text></svg>';
  const saved = Buffer.from(
    `${mark}<?xml version="1.0" encoding="${declared}"?>\n${svg}`,
    encoding,
  );
  const { logo } = await readLogoFile(new Blob([saved]));
  expect(fromUtf8(fromBase64(logo.embedded.svg))).toBe(`<?xml version="1.0"?>${svg}`);
});

test.each([
  ['too large', 'x'.repeat(MAX_LOGO_BYTES + 1), /5 KiB/],
  ['no picture', 'GIF89a', /neither a PNG nor an SVG/],
  ['scripted', '<svg onload="go()"></svg>', /script/],
])('a logo that is %s is refused', async (_, contents, reason) => {
  expect((await readLogoFile(new Blob([contents]))).mistake).toMatch(reason);
});
