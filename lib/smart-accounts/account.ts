import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import { expectKind } from '@/lib/chain/expect-kind';
import type { Rpc } from '@/lib/chain/rpc';

const accountSchema = v.object({
  owner: v.string(),
  offered_to: v.nullable(v.string()),
  generation: v.number(),
});

export interface SmartAccount {
  address: string;
  owner: string;
  offeredTo: string | undefined;
  /** Only actions that were signed for this one count. */
  generation: number;
}

export async function readSmartAccount(rpc: Rpc, address: string): Promise<SmartAccount> {
  const answer = await queryContract(rpc, address, { account: {} }, accountSchema).catch(
    expectKind('smart account of Orrery’s kind', address),
  );
  const { owner, generation } = answer;
  return { address, owner, offeredTo: answer.offered_to ?? undefined, generation };
}

export const concerns = ({ owner, offeredTo }: SmartAccount, person: string): boolean =>
  owner === person || offeredTo === person;
