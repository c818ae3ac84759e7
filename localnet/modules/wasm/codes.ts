import { AccessType, type AccessConfig, type CodeInfo } from 'cosmjs-types/cosmwasm/wasm/v1/types';
import { gunzipSync } from 'node:zlib';
import { sha256 } from '../../sdk/address';
import { toHex } from '../../sdk/bytes';
import type { Context } from '../../sdk/context';
import { ChainError, messageOf } from '../../sdk/errors';
import { event } from '../../sdk/events';
import { nextInSequence } from '../../store/table';
import { compile, type Program } from '../../vm/compile';
import { VmError } from '../../vm/vm-error';
import { WASM } from './errors';
import { bytecodes, codes } from './state';

export const MAX_WASM_BYTES = 800 * 1024;

const GZIP_MAGIC = Buffer.of(0x1f, 0x8b, 0x08);
const COMPILE_GAS_PER_BYTE = 3;
const STORE_CODE_GAS = 12_000;
const MAX_PROGRAMS_KEPT = 64;
const EVERYBODY = { permission: AccessType.ACCESS_TYPE_EVERYBODY, addresses: [] };

/** By checksum, least recently used first. It holds no state, so every chain shares it. */
const programs = new Map<string, Program>();

function compileOnce(checksum: Uint8Array, load: () => Uint8Array): Program {
  const key = toHex(checksum);
  const program = programs.get(key) ?? compile(load());
  programs.delete(key);
  programs.set(key, program);
  const [oldest = key] = programs.keys();
  if (programs.size > MAX_PROGRAMS_KEPT) programs.delete(oldest);
  return program;
}

export function bytecodeOf(context: Context, { codeHash }: CodeInfo): Uint8Array {
  const wasm = bytecodes(context).get(codeHash);
  if (!wasm) throw new Error(`the store has lost the bytecode ${toHex(codeHash)}`);
  return wasm;
}

export function programOf(context: Context, code: CodeInfo): Program {
  return compileOnce(code.codeHash, () => bytecodeOf(context, code));
}

function uncompress(upload: Uint8Array): Uint8Array {
  if (!GZIP_MAGIC.equals(upload.subarray(0, GZIP_MAGIC.length))) return upload;
  try {
    return gunzipSync(upload, { maxOutputLength: MAX_WASM_BYTES });
  } catch (error) {
    const cause =
      error instanceof RangeError ? `max ${MAX_WASM_BYTES} bytes: exceeds limit` : messageOf(error);
    throw new ChainError(WASM.createFailed, `uncompress wasm archive: ${cause}`);
  }
}

export function storeCode(
  context: Context,
  creator: string,
  upload: Uint8Array,
  instantiateConfig: AccessConfig = EVERYBODY,
) {
  const wasm = uncompress(upload);
  context.gas.consume(STORE_CODE_GAS + wasm.length * COMPILE_GAS_PER_BYTE, 'wasm contract');
  const checksum = sha256(wasm);
  try {
    compileOnce(checksum, () => wasm);
  } catch (error) {
    if (!(error instanceof VmError)) throw error;
    const cause = `Error during static Wasm validation: ${error.message}`;
    throw new ChainError(WASM.createFailed, `Error calling the VM: ${cause}`);
  }

  const codeId = nextInSequence(context.store, 'code');
  bytecodes(context).set(checksum, wasm);
  codes(context).set(codeId, { codeHash: checksum, creator, instantiateConfig });
  context.events.push(
    event('store_code', { code_checksum: toHex(checksum), code_id: codeId.toString() }),
  );
  return { codeId, checksum };
}

export function mayInstantiate({ instantiateConfig }: CodeInfo, address: string): boolean {
  const { permission, addresses } = instantiateConfig;
  if (permission === AccessType.ACCESS_TYPE_EVERYBODY) return true;
  const isListed = addresses.some((each) => each.toLowerCase() === address);
  return permission === AccessType.ACCESS_TYPE_ANY_OF_ADDRESSES && isListed;
}
