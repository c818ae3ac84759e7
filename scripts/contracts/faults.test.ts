import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sha256 } from '../checkout/content-hash';
import { tempFolder } from '../testing/temp-folder';
import { foreignSources, staleness, unfitness } from './faults';

describe('staleness', () => {
  const artifact = {
    file: 'a.wasm',
    checksum: sha256('code'),
    size: 4,
    sourceHash: 'today',
    earlierChecksums: [],
  };

  test('a matching file from the same sources is current', () => {
    expect(staleness(tempFolder({ 'a.wasm': 'code' }), artifact, 'today')).toBeUndefined();
  });

  test('names each way of being stale', () => {
    const folder = tempFolder({ 'a.wasm': 'code' });
    expect(staleness(folder, undefined, 'today')).toBe('has not been built');
    expect(staleness(tempFolder(), artifact, 'today')).toBe('is missing');
    expect(staleness(folder, artifact, 'tomorrow')).toBe('was built from other sources');
    expect(staleness(folder, { ...artifact, size: 5 }, 'today')).toMatch('does not match');
    expect(staleness(tempFolder({ 'a.wasm': 'edit' }), artifact, 'today')).toMatch(
      'does not match',
    );
  });
});

describe('unfitness', () => {
  const section = (id: number, bytes: number[]) => [id, bytes.length, ...bytes];

  /** A module with one memory, one function with this body, and a custom section of this text. */
  function faultOf({ body = [], text = '' }: { body?: number[]; text?: string }) {
    const bytecode = Uint8Array.from([
      ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      ...section(1, [1, 0x60, 0, 0]),
      ...section(3, [1, 0]),
      ...section(5, [1, 0, 1]),
      ...section(10, [1, body.length + 2, 0, ...body, 0x0b]),
      ...section(0, [1, 0x78, ...Buffer.from(text)]),
    ]);
    expect(WebAssembly.validate(bytecode)).toBe(true);
    return unfitness(join(tempFolder({ 'a.wasm': bytecode }), 'a.wasm'));
  }

  test('accepts plain bytecode with remapped paths', () => {
    expect(faultOf({ text: '/crates/serde-1.0.0/src/de.rs' })).toBeUndefined();
  });

  test.each([
    ['/home/builder/contract/src/lib.rs', "builder's machine"],
    ['C:\\Users\\builder\\lib.rs', "builder's machine"],
    ['/cargo/registry/src/mirror/serde/de.rs', "registry's folder"],
    ['/crates/mirror.example-0123456789abcdef/serde/de.rs', "registry's folder"],
  ])('refuses the path %s', (text, fault) => {
    expect(faultOf({ text })).toMatch(fault);
  });

  test.each([
    ['memory.fill', [0x41, 0, 0x41, 0, 0x41, 0, 0xfc, 0x0b, 0]],
    ['i32.extend8_s', [0x41, 0, 0xc0, 0x1a]],
  ])('refuses %s', (_, body) => {
    expect(faultOf({ body })).toMatch('is not WebAssembly 1.0');
  });

  test('refuses a file too large to upload', () => {
    const folder = tempFolder({ 'a.wasm': new Uint8Array(800 * 1024 + 1) });
    expect(unfitness(join(folder, 'a.wasm'))).toMatch("is over wasmd's");
  });
});

test('finds a mirror among the sources of a lockfile', () => {
  const mirror = 'sparse+https://mirror.example/index/';
  const standard = 'registry+https://github.com/rust-lang/crates.io-index';
  expect(foreignSources(`source = "${standard}"\nsource = "${mirror}"\n`)).toEqual([mirror]);
});
