import { toNanos } from '@/lib/text/chain-time';
import { jsonBytes, toBase64, toHex } from '../../sdk/bytes';
import type { Context } from '../../sdk/context';
import { ChainError, failingAs } from '../../sdk/errors';
import { runEntryPoint } from '../../vm/run';
import { VmError } from '../../vm/vm-error';
import { answerChainQuery } from './chain-query';
import { programOf } from './codes';
import { parseContractJson } from './contract-json';
import type { EntryPoint } from './entry-points';
import { ContractError, WASM } from './errors';
import { contractStorage, requireCode } from './state';

const COLD_START_GAS = 60_000;
const WARM_START_GAS = 2_000;
/** Reading the records of the contract and its code. */
const LOOKUP_GAS = 4_000;

export interface Instance {
  address: string;
  codeId: bigint;
}

function environment({ block, chainId, txHash }: Context, address: string): Uint8Array {
  return jsonBytes({
    block: { height: block.height, time: `${toNanos(block.time)}`, chain_id: chainId },
    transaction: txHash ? { index: 0, hash: toBase64(txHash) } : null,
    contract: { address },
  });
}

function run(
  context: Context,
  { address, codeId }: Instance,
  { name, crash }: EntryPoint<unknown>,
  input: Uint8Array[],
) {
  const code = requireCode(context, codeId);
  const checksum = toHex(code.codeHash);
  const startGas =
    name === 'reply' || context.warmCodes.has(checksum) ? WARM_START_GAS : COLD_START_GAS;
  context.gas.consume(LOOKUP_GAS + startGas, `Loading CosmWasm module: ${name}`);
  context.warmCodes.add(checksum);

  const host = {
    prefix: context.prefix,
    gas: context.gas,
    storage: contractStorage(context, address),
    readOnly: name === 'query',
    queryChain: (request: Uint8Array) => answerChainQuery(context, address, request),
  };
  const parameters = [environment(context, address), ...input];
  try {
    return runEntryPoint(programOf(context, code), host, name, parameters);
  } catch (error) {
    if (!(error instanceof VmError)) throw error;
    throw new ChainError(crash, `Error calling the VM: ${error.message}`);
  }
}

/** Calls an entry point with the environment and then `input`, and returns what it answers. */
export function callContract<Value>(
  context: Context,
  instance: Instance,
  entryPoint: EntryPoint<Value>,
  input: Uint8Array[],
): Value {
  const { failure, outcome } = entryPoint;
  const output = run(context, instance, entryPoint, input);
  const parse = () => parseContractJson(outcome, output);
  const { ok, error } = failingAs(WASM.vm, parse, "cannot read the contract's answer");
  if (error !== undefined) throw new ContractError(failure, error);
  if (ok === undefined) throw new ChainError(WASM.vm, 'internal wasmvm error: nil ok response');
  return ok;
}
