import { VmError } from '../vm-error';
import { leb128, Reader, sized } from './binary';
import { OP } from './instructions';
import { functionMeter } from './metering';

export const FUEL_EXPORT = 'orrery:fuel';

/** Pages of 64 KiB, so wasmd's 32 MiB. */
const MAX_MEMORY_PAGES = 512;
const MAX_TABLE_SIZE = 2_500;
const HEADER_BYTES = 8;

const SECTION = { table: 4, memory: 5, global: 6, export: 7, start: 8, code: 10 };
const GLOBAL_EXPORT_KIND = 3;
const MUTABLE_I64_ZERO = [0x7e, 1, OP.i64Const, 0, OP.end];

function readSections(wasm: Uint8Array): { id: number; content: Uint8Array }[] {
  const reader = new Reader(wasm.subarray(HEADER_BYTES));
  const sections = [];
  while (!reader.done) sections.push({ id: reader.byte(), content: reader.sized() });
  return sections;
}

function withEntry(list: Reader, entry: number[]): Uint8Array {
  return Buffer.concat([Buffer.from(leb128(list.number() + 1)), list.rest(), Buffer.from(entry)]);
}

function cappedMemory(memories: Reader): Uint8Array {
  if (memories.number() !== 1) throw new VmError('Wasm contract must contain exactly one memory');
  if (memories.byte() !== 0) {
    throw new VmError(
      "Wasm contract memory's maximum must be unset. The host will set it for you.",
    );
  }
  const pages = memories.number();
  if (pages > MAX_MEMORY_PAGES) {
    throw new VmError(`Wasm contract memory's minimum must not exceed ${MAX_MEMORY_PAGES} pages.`);
  }
  const [count, hasMaximum] = [1, 1];
  return Uint8Array.of(count, hasMaximum, ...leb128(pages), ...leb128(MAX_MEMORY_PAGES));
}

function checkedTables(tables: Reader): Uint8Array {
  const count = tables.number();
  if (count > 1) throw new VmError('Wasm contract must not have more than 1 table section');
  if (count === 1) {
    tables.byte();
    const isBounded = tables.byte() === 1;
    tables.number();
    if (!isBounded || tables.number() > MAX_TABLE_SIZE) {
      throw new VmError(`Wasm contract's table must have a maximum of at most ${MAX_TABLE_SIZE}`);
    }
  }
  return tables.bytes;
}

function meteredCode(code: Reader, fuelGlobal: number): Uint8Array {
  const count = code.number();
  const meter = functionMeter(fuelGlobal);
  const bodies = Array.from({ length: count }, () => sized(meter(code.sized())));
  return Buffer.concat([Buffer.from(leb128(count)), ...bodies]);
}

/**
 * Adds a fuel gauge and a memory limit to a valid module that has exports and imports no global.
 * The gauge is the last global, so no index in the original code moves, and none can reach it.
 */
export function instrument(wasm: Uint8Array): Uint8Array {
  const sections = readSections(wasm);
  const position = (id: number) => sections.findIndex((section) => section.id === id);
  if (position(SECTION.start) >= 0)
    throw new VmError('Wasm contract must not have a start function');

  const storedGlobals = sections[position(SECTION.global)];
  const globals = storedGlobals ?? { id: SECTION.global, content: Uint8Array.of(0) };
  if (!storedGlobals) sections.splice(position(SECTION.export), 0, globals);
  const fuelGlobal = new Reader(globals.content).number();
  const fuelExport = [
    ...sized(Buffer.from(FUEL_EXPORT)),
    GLOBAL_EXPORT_KIND,
    ...leb128(fuelGlobal),
  ];

  const rewrites = new Map<number, (section: Reader) => Uint8Array>([
    [SECTION.table, checkedTables],
    [SECTION.memory, cappedMemory],
    [SECTION.global, (list) => withEntry(list, MUTABLE_I64_ZERO)],
    [SECTION.export, (list) => withEntry(list, fuelExport)],
    [SECTION.code, (code) => meteredCode(code, fuelGlobal)],
  ]);
  return Buffer.concat([
    wasm.subarray(0, HEADER_BYTES),
    ...sections.flatMap(({ id, content }) => [
      Uint8Array.of(id),
      sized(rewrites.get(id)?.(new Reader(content)) ?? content),
    ]),
  ]);
}
