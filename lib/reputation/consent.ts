import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import { ProblemError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import type { Account } from './dids';
import { BOUND_ELSEWHERE } from './errors';
import type { QueryMsg } from './generated/manager';

const bindingAnswer = v.nullable(v.object({ did_id: v.string(), nonce: v.number() }));

/** What an address's holder signs to join a DID. The manager writes the same text to check it. */
export async function readConsentText(
  rpc: Rpc,
  manager: string,
  didId: string,
  { chainId, address }: Account,
): Promise<string> {
  const query: QueryMsg = { binding: { chain_id: chainId, address } };
  const binding = await queryContract(rpc, manager, query, bindingAnswer);
  if (binding && binding.did_id !== didId) throw new ProblemError(BOUND_ELSEWHERE);
  return [
    'Link my address to a DID. It can never be linked to another.',
    '',
    `DID: ${didId}`,
    `Address: ${address}`,
    `Address's chain: ${chainId}`,
    `Registry: ${manager}`,
    `Registry's chain: ${rpc.chain.chainId}`,
    `Nonce: ${binding?.nonce ?? 0}`,
  ].join('\n');
}
