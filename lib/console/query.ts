import { ProblemError, QueryError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { askSmartState } from '@/lib/chain/wasm-queries';
import { fromUtf8, toUtf8 } from '@/lib/text/bytes';
import { GLUE_ERRORS } from '@/lib/tx/contract-errors';

const MAX_REASON_LENGTH = 600;

function refusal(log: string): ProblemError {
  const reason = log.replace(/^rpc error: code = \w+ desc = |: query wasm contract failed.*/gs, '');
  const { cause, nextStep } = GLUE_ERRORS.find(({ pattern }) => pattern.test(log)) ?? {
    cause: log.includes('Error parsing into type')
      ? 'The contract does not know this query.'
      : 'The contract refused the query.',
    nextStep: reason.slice(0, MAX_REASON_LENGTH),
  };
  return new ProblemError({ cause, nextStep, raw: log });
}

/** The answer as the contract wrote it. */
export async function runQuery(rpc: Rpc, contract: string, json: string): Promise<string> {
  try {
    return fromUtf8(await askSmartState(rpc, contract, toUtf8(json)));
  } catch (error) {
    throw error instanceof QueryError ? refusal(error.message) : error;
  }
}
