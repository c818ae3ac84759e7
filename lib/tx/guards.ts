import { ProblemError, type Problem } from '@/lib/chain/errors';
import { identifyContract } from '@/lib/chain/identify-contract';
import type { Rpc } from '@/lib/chain/rpc';
import { checkTransfer } from '@/lib/ibc/check-route';
import { transferOf } from '@/lib/ibc/msg-transfer';
import { describersOf, listedDescriber } from '@/lib/registry/describers';
import { callIn } from './calls';
import { hookOf } from './hook';
import type { Message } from './message';
import { asContractCalls } from './module-messages';

async function refuseAny(checks: Promise<Problem | undefined>[]): Promise<void> {
  const problem = (await Promise.all(checks)).find(Boolean);
  if (problem) throw new ProblemError(problem);
}

/** Stops what a chain, or a contract that is not ours, would accept but is known to do harm. */
export async function runGuards(rpc: Rpc, messages: readonly Message[]): Promise<void> {
  await refuseAny(
    messages.map(async ({ value }) =>
      'sourceChannel' in value ? checkTransfer(rpc, transferOf(value)) : undefined,
    ),
  );
  const calls = asContractCalls(rpc.chain, messages).flatMap((message) => callIn(message) ?? []);
  const hooks = calls.flatMap((call) => hookOf(call) ?? []);

  const listed = Object.values(rpc.chain.contracts);
  for (const call of calls.filter(({ contract }) => !listed.includes(contract))) {
    const standards = await describersOf(rpc.chain, call.contract);
    await refuseAny(standards.map(async ({ check }) => check?.(call, rpc)));
  }

  for (const [name, address] of Object.entries(rpc.chain.contracts)) {
    const isOwn = ({ contract }: { contract: string }) => contract === address;
    if (!calls.some(isOwn) && !hooks.some(isOwn)) continue;

    const { check, checkHook, guard } = (await listedDescriber(rpc.chain, address)) ?? {};
    const isGuarded = guard && !(await identifyContract(rpc, name, address)).artifact;
    await refuseAny([
      ...calls.filter(isOwn).map(async (call) => check?.(call, rpc)),
      ...hooks.filter(isOwn).map(async (hook) => checkHook?.(hook, rpc)),
      ...(isGuarded ? calls.filter(isOwn).map((call) => guard(call, rpc)) : []),
    ]);
  }
}
