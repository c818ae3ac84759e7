import { FUEL_EXPORT } from './bytecode/instrument';
import { VmError } from './vm-error';

const FUEL_PER_GAS = 140_000n;
/** A region is three little-endian u32s: offset, capacity and length. */
const REGION_BYTES = 12;

/** One instance of a contract: its exports, its memory and its fuel. */
export class Sandbox {
  private readonly memory: WebAssembly.Memory;
  private readonly fuel: WebAssembly.Global;

  constructor(
    private readonly exports: WebAssembly.Exports,
    private readonly gasLimit: number,
  ) {
    const { memory, [FUEL_EXPORT]: fuel } = exports;
    if (!(memory instanceof WebAssembly.Memory && fuel instanceof WebAssembly.Global)) {
      throw new VmError('the module has not been instrumented');
    }
    this.memory = memory;
    this.fuel = fuel;
    fuel.value = BigInt(gasLimit) * FUEL_PER_GAS;
  }

  /** Rounded up, so it is over the limit exactly when the fuel has run out. */
  get gasUsed(): number {
    const burnt = BigInt(this.gasLimit) * FUEL_PER_GAS - this.fuelLeft;
    return Number((burnt + FUEL_PER_GAS - 1n) / FUEL_PER_GAS);
  }

  /** Charges for computing that the host does for the contract. */
  burn(gas: number): void {
    this.fuel.value = this.fuelLeft - BigInt(Math.ceil(gas)) * FUEL_PER_GAS;
    if (this.fuelLeft < 0n) throw new VmError('Ran out of gas during contract execution');
  }

  /** Parameters beyond those that the export takes are dropped. */
  invoke(name: string, ...parameters: number[]): number {
    const exported = this.exports[name];
    if (typeof exported !== 'function') {
      throw new VmError(
        `Error resolving Wasm function: Could not get export: Missing export ${name}`,
      );
    }
    return Number(Reflect.apply(exported, undefined, parameters));
  }

  read(pointer: number, maxLength: number): Buffer {
    const { bytes, length } = this.region(pointer);
    if (length > maxLength) {
      throw new VmError(`Region length too big. Got ${length}, limit ${maxLength}`);
    }
    return Buffer.from(bytes.subarray(0, length));
  }

  /** Fills a region that the contract has allocated. */
  write(pointer: number, content: Uint8Array): void {
    const { header, bytes } = this.region(pointer);
    if (content.length > bytes.length) {
      throw new VmError(`Region too small. Got ${bytes.length}, required ${content.length}`);
    }
    bytes.set(content);
    header.setUint32(8, content.length, true);
  }

  /** Hands bytes to the contract in a new region, and returns the pointer to it. */
  give(content: Uint8Array): number {
    const pointer = this.invoke('allocate', content.length);
    this.write(pointer, content);
    return pointer;
  }

  private get fuelLeft(): bigint {
    const fuel: unknown = this.fuel.value;
    return typeof fuel === 'bigint' ? fuel : 0n;
  }

  private region(pointer: number) {
    const { buffer } = this.memory;
    if (!(pointer > 0 && pointer + REGION_BYTES <= buffer.byteLength)) {
      throw new VmError(`Could not dereference the region pointer ${pointer}`);
    }
    const header = new DataView(buffer, pointer, REGION_BYTES);
    const offset = header.getUint32(0, true);
    const capacity = header.getUint32(4, true);
    const length = header.getUint32(8, true);
    if (length > capacity || offset + capacity > buffer.byteLength) {
      throw new VmError(`The region at ${pointer} lies outside the contract's memory`);
    }
    return { header, bytes: new Uint8Array(buffer, offset, capacity), length };
  }
}
