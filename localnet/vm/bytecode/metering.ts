import { leb128, Reader } from './binary';
import { OP, readInstruction } from './instructions';

/** In fuel, CosmWasm's own unit of gas, and at its prices. */
const INSTRUCTION_FUEL = 115;
const JUMP_FUEL = 14 * INSTRUCTION_FUEL;

const JUMPS = new Set([
  OP.loop,
  OP.if,
  OP.else,
  OP.end,
  OP.br,
  OP.brIf,
  OP.brTable,
  OP.return,
  OP.call,
  OP.callIndirect,
]);
const NO_RESULT = 0x40;

/**
 * Rewrites a function's body to pay for each straight run of instructions out of a global. Only
 * a call or a loop can repeat work, so those are where it traps once the fuel is gone.
 */
export function meterFunction(body: Uint8Array, fuelGlobal: number): Uint8Array {
  const getFuel = [OP.globalGet, ...leb128(fuelGlobal)];
  const setFuel = [OP.globalSet, ...leb128(fuelGlobal)];
  const isEmpty = [...getFuel, OP.i64Const, 0, OP.i64LessThan];
  const trapIfEmpty = [...isEmpty, OP.if, NO_RESULT, OP.unreachable, OP.end];

  const reader = new Reader(body);
  for (let localGroups = reader.number(); localGroups > 0; localGroups--) {
    reader.number();
    reader.byte();
  }

  const output = [...body.subarray(0, reader.position), ...trapIfEmpty];
  let owed = 0;
  while (!reader.done) {
    const start = reader.position;
    const opcode = readInstruction(reader);
    if (JUMPS.has(opcode)) {
      const price = leb128(owed + JUMP_FUEL, 'signed');
      output.push(...getFuel, OP.i64Const, ...price, OP.i64Subtract, ...setFuel);
      owed = 0;
    } else {
      owed += INSTRUCTION_FUEL;
    }
    for (let at = start; at < reader.position; at++) output.push(body[at] ?? 0);
    if (opcode === OP.loop) output.push(...trapIfEmpty);
  }
  return Uint8Array.from(output);
}
