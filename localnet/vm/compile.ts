import { messageOf } from '../sdk/errors';
import { instrument } from './bytecode/instrument';
import { IMPORTS } from './imports';
import { VmError } from './vm-error';

const REQUIRED_EXPORTS = ['allocate', 'deallocate'];
/** The same for CosmWasm 1, 2 and 3. */
const INTERFACE_VERSION = 'interface_version_8';
const CAPABILITIES = [
  'iterator',
  'staking',
  'stargate',
  'ibc2',
  ...['1_1', '1_2', '1_3', '1_4', '2_0', '2_1', '2_2', '3_0'].map((each) => `cosmwasm_${each}`),
];

export interface Program {
  module: WebAssembly.Module;
  exports: ReadonlySet<string>;
  /** Declared by contracts that want `migrate` skipped when it has not changed. */
  migrateVersion?: number;
}

function parse(wasm: Uint8Array): WebAssembly.Module {
  try {
    return new WebAssembly.Module(new Uint8Array(wasm));
  } catch (error) {
    throw new VmError(`Wasm bytecode could not be deserialized. ${messageOf(error)}`);
  }
}

function checkExports(exports: WebAssembly.ModuleExportDescriptor[]): void {
  if (!exports.some(({ name, kind }) => name === 'memory' && kind === 'memory')) {
    throw new VmError('Wasm contract must contain exactly one memory');
  }
  const names = exports.filter(({ kind }) => kind === 'function').map(({ name }) => name);
  if (!names.includes(INTERFACE_VERSION)) {
    throw new VmError(`Wasm contract missing a required marker export: ${INTERFACE_VERSION}`);
  }
  const missing = REQUIRED_EXPORTS.find((name) => !names.includes(name));
  if (missing) throw new VmError(`Wasm contract doesn't have required export: "${missing}".`);

  const unavailable = names
    .flatMap((name) => /^requires_(.+)/.exec(name)?.[1] ?? [])
    .filter((capability) => !CAPABILITIES.includes(capability));
  if (unavailable.length > 0) {
    const list = unavailable.map((capability) => `"${capability}"`).join(', ');
    throw new VmError(`Wasm contract requires unavailable capabilities: {${list}}`);
  }
}

function checkImports(imports: WebAssembly.ModuleImportDescriptor[]): void {
  for (const { module, name, kind } of imports) {
    if (module !== 'env' || kind !== 'function' || !Object.hasOwn(IMPORTS, name)) {
      throw new VmError(`Wasm contract requires unsupported import: "${module}.${name}".`);
    }
  }
}

/** Throws a `VmError` that says why, if the bytecode is not a contract that this host can run. */
export function compile(wasm: Uint8Array): Program {
  const original = parse(wasm);
  const exports = WebAssembly.Module.exports(original);
  checkExports(exports);
  checkImports(WebAssembly.Module.imports(original));

  const [version] = WebAssembly.Module.customSections(original, 'cw_migrate_version');
  return {
    module: parse(instrument(wasm)),
    exports: new Set(exports.map(({ name }) => name)),
    migrateVersion: version && Number(Buffer.from(version).toString()),
  };
}
