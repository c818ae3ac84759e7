import { expect, test } from 'vitest';
import { requireNode } from './node-version';

test.each(['20.19.0', '22.12.0', '24.0.0'])('accepts Node %s', (version) => {
  expect(() => requireNode(version)).not.toThrow();
});

test.each(['18.20.4', '20.9.0', '20.18.3', '21.7.3', '22.11.0'])('refuses Node %s', (version) => {
  expect(() => requireNode(version)).toThrow(`and this is ${version}.`);
});
