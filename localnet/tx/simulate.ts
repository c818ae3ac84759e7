import { SimulateRequest, SimulateResponse } from 'cosmjs-types/cosmos/tx/v1beta1/service';
import { Tx } from 'cosmjs-types/cosmos/tx/v1beta1/tx';
import type { Context } from '../sdk/context';
import { ChainError, StatusError } from '../sdk/errors';
import { indexed } from '../sdk/events';
import { defineQuery } from '../sdk/router';
import { runTransaction, type Execution } from './run';

const failure = (log: string, gasUsed: bigint) =>
  new StatusError('Unknown', `${log} with gas used: '${gasUsed}'`);

function rehearse(context: Context, bytes: Uint8Array): Execution {
  // A transaction sent now would be in the next block.
  const block = { ...context.block, height: context.block.height + 1 };
  try {
    return context.store.tentatively(() => runTransaction({ ...context, block }, bytes, true));
  } catch (error) {
    throw error instanceof ChainError ? failure(error.message, 0n) : error;
  }
}

export function simulate(context: Context, bytes: Uint8Array) {
  if (bytes.length === 0) throw new StatusError('InvalidArgument', 'empty txBytes is not allowed');
  const { result, responses } = rehearse(context, bytes);
  const { code, log, data, events, gasWanted, gasUsed } = result;
  if (code !== 0) throw failure(log, gasUsed);
  return {
    gasInfo: { gasWanted, gasUsed },
    result: { data, log, events: indexed(events, false), msgResponses: responses },
  };
}

export const simulateQuery = defineQuery(
  '/cosmos.tx.v1beta1.Service/Simulate',
  SimulateRequest,
  SimulateResponse,
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- older clients still send `tx`
  (context, { tx, txBytes }) => simulate(context, tx ? Tx.encode(tx).finish() : txBytes),
);
