import { ProblemError } from '@/lib/chain/errors';
import { identifyContract } from '@/lib/chain/identify-contract';
import type { Rpc } from '@/lib/chain/rpc';
import { contractDescriber } from '@/lib/registry/describers';
import { fromJsonBytes } from '@/lib/text/bytes';
import type { Message } from './message';

/** Stops a call that a contract which is not ours would accept, but that is known to do harm. */
export async function runGuards(rpc: Rpc, messages: readonly Message[]): Promise<void> {
  const calls = messages.flatMap(({ value }) => ('contract' in value ? [value] : []));

  for (const [name, address] of Object.entries(rpc.chain.contracts)) {
    const own = calls.filter(({ contract }) => contract === address);
    const guard = own.length > 0 && (await contractDescriber(rpc.chain, address))?.guard;
    if (!guard || (await identifyContract(rpc, name, address)).artifact) continue;

    for (const { contract, sender, msg } of own) {
      const problem = await guard({ contract, sender, msg: fromJsonBytes(msg) }, rpc);
      if (problem) throw new ProblemError(problem);
    }
  }
}
