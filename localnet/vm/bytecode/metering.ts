import { leb128, Reader, Writer } from './binary';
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
 * Gives what rewrites a function's body to pay for each straight run of instructions out of a
 * global. Only a call or a loop can repeat work, so those are where it traps once the fuel is gone.
 */
export function functionMeter(fuelGlobal: number): (body: Uint8Array) => Uint8Array {
  const getFuel = [OP.globalGet, ...leb128(fuelGlobal)];
  const setFuel = [OP.globalSet, ...leb128(fuelGlobal)];
  const isEmpty = [...getFuel, OP.i64Const, 0, OP.i64LessThan];
  const trapIfEmpty = Uint8Array.of(...isEmpty, OP.if, NO_RESULT, OP.unreachable, OP.end);

  /** By the length of the run that they pay for. */
  const payments: Uint8Array[] = [];
  function payment(instructions: number): Uint8Array {
    const price = leb128(instructions * INSTRUCTION_FUEL + JUMP_FUEL, 'signed');
    return Uint8Array.of(...getFuel, OP.i64Const, ...price, OP.i64Subtract, ...setFuel);
  }

  return (body) => {
    const reader = new Reader(body);
    for (let localGroups = reader.number(); localGroups > 0; localGroups--) {
      reader.number();
      reader.byte();
    }

    const output = new Writer(2 * body.length);
    output.write(body, 0, reader.position);
    output.write(trapIfEmpty);
    let unpaid = 0;
    while (!reader.done) {
      const start = reader.position;
      const opcode = readInstruction(reader);
      if (JUMPS.has(opcode)) {
        output.write((payments[unpaid] ??= payment(unpaid)));
        unpaid = 0;
      } else {
        unpaid++;
      }
      output.write(body, start, reader.position);
      if (opcode === OP.loop) output.write(trapIfEmpty);
    }
    return output.bytes;
  };
}
