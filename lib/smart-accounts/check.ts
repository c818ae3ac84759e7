import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import { ProblemError, QueryError, unanswered } from '@/lib/chain/errors';
import { expectKind } from '@/lib/chain/expect-kind';
import type { Rpc } from '@/lib/chain/rpc';
import { toBase64, toJsonBytes } from '@/lib/text/bytes';
import { arbitraryDocument } from '@/lib/wallet/arbitrary';

export interface SignedData {
  data: Uint8Array;
  /** In base64. */
  signature: string;
}

export interface Check {
  contract: string;
  pairs: readonly SignedData[];
  /** The wallet that signed, for contracts that must be given its whole sign document. */
  signer?: string;
  payload?: unknown;
}

export type Verdict =
  | { kind: 'valid' | 'valid-as-document' | 'invalid' }
  /** The contract failed on this one, as some do on a signature of the wrong length. */
  | { kind: 'refused'; raw: string };

const NO_SUCH_QUERY = /unknown variant|missing export|no such contract/i;

async function askOne(rpc: Rpc, { contract, payload }: Check, pair: SignedData): Promise<Verdict> {
  const query = { valid_signature: { ...pair, data: toBase64(pair.data), payload } };
  try {
    const answer = await queryContract(rpc, contract, query, v.object({ is_valid: v.boolean() }));
    return { kind: answer.is_valid ? 'valid' : 'invalid' };
  } catch (error) {
    if (error instanceof QueryError && !NO_SUCH_QUERY.test(error.message)) {
      return { kind: 'refused', raw: error.message };
    }
    if (error instanceof ProblemError) throw error;
    return expectKind('contract that checks signatures (cw81)', contract)(error);
  }
}

/** Nothing from a single build, which lacks the query, or if one signature fails them all. */
async function askAll(rpc: Rpc, { contract, pairs, payload }: Check) {
  const data = pairs.map((pair) => toBase64(pair.data));
  const signatures = pairs.map((pair) => pair.signature);
  const schema = v.object({ are_valid: v.pipe(v.array(v.boolean()), v.length(pairs.length)) });
  const query = { valid_signatures: { data, signatures, payload } };
  const answer = await queryContract(rpc, contract, query, schema).catch(unanswered);
  return answer?.are_valid.map((isValid): Verdict => ({ kind: isValid ? 'valid' : 'invalid' }));
}

/** What any cw81 contract says of each signature. */
export async function checkSignatures(rpc: Rpc, check: Check): Promise<Verdict[]> {
  const { pairs, signer } = check;
  const together = pairs.length > 1 ? await askAll(rpc, check) : undefined;
  return Promise.all(
    pairs.map(async (pair, position) => {
      const verdict = together?.[position] ?? (await askOne(rpc, check, pair));
      if (verdict.kind === 'valid' || !signer) return verdict;
      const data = toJsonBytes(arbitraryDocument(signer, pair.data));
      const { kind } = await askOne(rpc, check, { ...pair, data });
      return kind === 'valid' ? { kind: 'valid-as-document' } : verdict;
    }),
  );
}
