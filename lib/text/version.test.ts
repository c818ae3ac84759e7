import { expect, test } from 'vitest';
import { compareVersions } from './version';

test('versions are in Semantic Versioning’s order', () => {
  const rising = [
    '0.9.0',
    '0.10.0',
    '1.0.0-2',
    '1.0.0-10',
    '1.0.0-rc',
    '1.0.0-rc.1',
    '1.0.0',
    'v1.0.1',
  ];
  for (const [i, a] of rising.entries()) {
    for (const [j, b] of rising.entries()) expect(compareVersions(a, b)).toBe(Math.sign(i - j));
  }
  expect(compareVersions('1.0.0+a', '1.0.0+b')).toBe(0);
  expect(compareVersions('1.0', '1.0.0')).toBeUndefined();
});
