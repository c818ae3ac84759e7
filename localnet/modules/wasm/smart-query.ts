import { parseAddress } from '../../sdk/address';
import type { Context } from '../../sdk/context';
import { ChainError, StatusError } from '../../sdk/errors';
import { callContract } from './call';
import { isJson } from './contract-json';
import { QUERY } from './entry-points';
import { WASM } from './errors';
import { requireContract } from './state';

const MAX_QUERY_DEPTH = 10;

export function querySmart(context: Context, contract: string, message: Uint8Array): Uint8Array {
  if (!isJson(message)) throw new StatusError('InvalidArgument', 'invalid query data');
  const address = parseAddress(context.prefix, contract);
  const queryDepth = context.queryDepth + 1;
  if (queryDepth > MAX_QUERY_DEPTH) throw new ChainError(WASM.queryStack);

  const { codeId } = requireContract(context, address);
  return callContract({ ...context, queryDepth }, { address, codeId }, QUERY, [message]);
}
