import type { Shape } from './shape';

/** For a format such as `uint64`, or a type's name such as `Int128`. */
export function integerShape(name: string, isQuoted: boolean): Shape {
  const [, unsigned, bits = '64'] = /^(u?)int(8|16|32|64|128|256|512)?$/i.exec(name) ?? [];
  const size = 2n ** BigInt(bits);
  if (unsigned === undefined) return { kind: 'integer', isQuoted, min: -size, max: size };
  const min = unsigned ? 0n : -size / 2n;
  return { kind: 'integer', isQuoted, min, max: min + size - 1n };
}

/** A schema calls all of CosmWasm's own scalars strings. Their names say more. */
export function namedText(name: string): Shape {
  if (/^(Ui|I)nt(64|128|256|512)$/.test(name)) return integerShape(name, true);
  if (/^(Signed)?Decimal(256)?$/.test(name)) return { kind: 'text', format: 'decimal' };
  if (name === 'Binary') return { kind: 'text', format: 'base64' };
  return name === 'Addr' ? { kind: 'text', format: 'address' } : { kind: 'text' };
}
