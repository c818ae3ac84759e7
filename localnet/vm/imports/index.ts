import type { Imports } from '../host';
import { VmError } from '../vm-error';
import { addressImports } from './addresses';
import { blsImports } from './bls';
import { signatureImports } from './signatures';
import { storageImports } from './storage';

const MAX_QUERY_BYTES = 64 * 1024;
const MAX_ABORT_BYTES = 2 * 1024 * 1024;
const DEBUG_GAS = 1;

export const IMPORTS: Imports = {
  ...storageImports,
  ...addressImports,
  ...signatureImports,
  ...blsImports,

  query_chain: ({ host, sandbox }, request) =>
    sandbox.give(host.queryChain(sandbox.read(request, MAX_QUERY_BYTES))),

  // A node drops these too, unless it is started in debug mode.
  debug({ sandbox }) {
    sandbox.burn(DEBUG_GAS);
  },

  abort({ sandbox }, message) {
    const cause = sandbox.read(message, MAX_ABORT_BYTES).toString();
    throw new VmError(
      `Error executing Wasm: Wasmer runtime error: RuntimeError: Aborted: ${cause}`,
    );
  },
};
