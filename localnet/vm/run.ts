import type { Program } from './compile';
import type { Call, Host } from './host';
import { IMPORTS } from './imports';
import { Sandbox } from './sandbox';
import { VmError } from './vm-error';

/** The most computing in one call, so that an endless loop ends soon whatever the gas limit. */
const MAX_COMPUTE_GAS = 3_000_000;
const LOCATION = 'Wasm engine function execution';
const MAX_RESULT_BYTES = 8 * 1024 * 1024;

function instantiate({ module }: Program, host: Host, computeGas: number): Sandbox {
  const env: WebAssembly.ModuleImports = {};
  for (const [name, implementation] of Object.entries(IMPORTS)) {
    env[name] = (...parameters: number[]) => implementation(call, ...parameters);
  }
  const { exports } = new WebAssembly.Instance(module, { env });
  const call: Call = { host, sandbox: new Sandbox(exports, computeGas), iterators: [] };
  return call.sandbox;
}

/** A trap, an overflowing stack, or an import or export with the wrong signature. */
const isContractFault = (error: unknown): error is Error =>
  [WebAssembly.RuntimeError, WebAssembly.LinkError, RangeError, TypeError].some(
    (kind) => error instanceof kind,
  );

/** Each call gets a fresh instance, so nothing that a contract does outlasts it. */
export function runEntryPoint(
  program: Program,
  host: Host,
  entryPoint: string,
  parameters: Uint8Array[],
): Uint8Array {
  const computeGas = Math.min(host.gas.remaining, MAX_COMPUTE_GAS);
  let sandbox: Sandbox | undefined;
  try {
    const instance = (sandbox = instantiate(program, host, computeGas));
    const pointers = parameters.map((parameter) => instance.give(parameter));
    const result = instance.read(instance.invoke(entryPoint, ...pointers), MAX_RESULT_BYTES);
    instance.burn(result.length);
    return result;
  } catch (error) {
    if (!isContractFault(error)) throw error;
    throw new VmError(`Error executing Wasm: Wasmer runtime error: RuntimeError: ${error.message}`);
  } finally {
    // Running dry shows as a trap. The meter then throws, which replaces that error.
    const used = sandbox?.gasUsed ?? 0;
    if (used > computeGas) host.gas.exhaust(LOCATION);
    host.gas.consume(used, LOCATION);
  }
}
