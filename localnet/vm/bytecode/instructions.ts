import { VmError } from '../vm-error';
import type { Reader } from './binary';

export const OP = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  typedSelect: 0x1c,
  globalGet: 0x23,
  globalSet: 0x24,
  i64Const: 0x42,
  f32Const: 0x43,
  f64Const: 0x44,
  i64LessThan: 0x53,
  i64Subtract: 0x7d,
  extended: 0xfc,
};

const span = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, offset) => first + offset);

/** By opcode, how many LEB128 numbers follow it. */
const OPERANDS = new Map<number, number>(
  [
    // unreachable, nop, drop, select and all arithmetic
    [0x00, 0x01, OP.else, OP.end, OP.return, 0x1a, 0x1b, ...span(0x45, 0xc4)],
    // locals and globals; the size and growth of memory; integer constants
    [OP.block, OP.loop, OP.if, OP.br, OP.brIf, OP.call, ...span(0x20, 0x24), ...span(0x3f, 0x42)],
    // loads and stores
    [OP.callIndirect, ...span(0x28, 0x3e)],
  ].flatMap((opcodes, count) => opcodes.map((opcode): [number, number] => [opcode, count])),
);

const LAST_SATURATING_CONVERSION = 7;

function operandCount(opcode: number, reader: Reader): number {
  if (opcode === OP.brTable) return reader.number() + 1;
  if (opcode === OP.typedSelect) return reader.number();
  if (opcode === OP.extended) {
    if (reader.number() <= LAST_SATURATING_CONVERSION) return 0;
    throw new VmError('Bulk memory operation detected. Bulk memory operations are not supported.');
  }
  const count = OPERANDS.get(opcode);
  if (count !== undefined) return count;
  throw new VmError(
    `Unsupported operator 0x${opcode.toString(16)}. ` +
      'SIMD, threads, exceptions, tail calls and reference operations are not supported.',
  );
}

/** Steps over one instruction, and returns its opcode. */
export function readInstruction(reader: Reader): number {
  const opcode = reader.byte();
  if (opcode === OP.f32Const) reader.take(4);
  else if (opcode === OP.f64Const) reader.take(8);
  else for (let left = operandCount(opcode, reader); left > 0; left--) reader.number();
  return opcode;
}
