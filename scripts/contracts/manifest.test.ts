import { expect, test } from 'vitest';
import { sha256 } from '../checkout/content-hash';
import { tempFolder } from '../testing/temp-folder';
import { earlierChecksums, readArtifacts, writeArtifacts } from './manifest';

const [first, second, draft, latest] = [sha256('1'), sha256('2'), sha256('3'), sha256('4')];

function artifact(checksum: string, earlier: string[] = []) {
  return { file: 'a.wasm', checksum, size: 1, sourceHash: checksum, earlierChecksums: earlier };
}

test('a rebuild adds the released checksum to the earlier ones', () => {
  const released = artifact(second, [first]);
  expect(earlierChecksums(latest, released, released)).toEqual([first, second]);
});

test('a build that was never released leaves no trace', () => {
  expect(earlierChecksums(latest, artifact(draft, [first]), artifact(first))).toEqual([first]);
  expect(earlierChecksums(latest, artifact(draft), undefined)).toEqual([]);
});

test('the current checksum is never also an earlier one', () => {
  expect(earlierChecksums(first, artifact(draft, [first]), artifact(first))).toEqual([]);
});

test('a deleted manifest does not lose the history', () => {
  expect(earlierChecksums(latest, undefined, artifact(second, [first]))).toEqual([first, second]);
});

test('a checksum that was struck out stays out', () => {
  expect(earlierChecksums(latest, artifact(second), artifact(second, [first]))).toEqual([second]);
});

test('reads back what it wrote', async () => {
  const folder = tempFolder();
  await writeArtifacts(folder, { a: artifact(second, [first]) });
  expect(readArtifacts(folder)).toEqual({ a: artifact(second, [first]) });
});

test.each(['{"version":2,"artifacts":{}}', '<<<<<<< HEAD'])('refuses the manifest %s', (text) => {
  const folder = tempFolder({ 'manifest.json': text });
  expect(() => readArtifacts(folder)).toThrow('is not a version 1 manifest');
});
