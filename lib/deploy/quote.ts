import type { Amount } from '@/lib/amount/amount';
import { feeAsset, feeFor, gasLimitFor } from '@/lib/amount/fee';
import { balanceOf } from '@/lib/chain/balances';
import { ProblemError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { requireFee } from '@/lib/tx/funding';
import type { Message } from '@/lib/tx/message';
import { review } from '@/lib/tx/review';
import type { WalletAccount } from '@/lib/wallet/wallet';
import { create, upload, type ReadArtifact } from './messages';
import { planDeployment, type Deployment, type Plan, type Step } from './plan';

export interface Quote {
  plan: Plan;
  /** An estimate for each step, with none for a step that is done. */
  fees: (Amount | undefined)[];
  total: Amount;
}

/**
 * wasmd keeps no code from a simulated upload, so creating a contract cannot be simulated until its
 * code is really there. Until then it is given this, a little more than a small contract uses.
 */
const GAS_TO_CREATE = 200_000n;

/** Prices the steps that are left. It throws when one would fail or they cannot all be paid for. */
export async function quoteDeployment(
  rpc: Rpc,
  account: WalletAccount,
  deployment: Deployment,
  readArtifact: ReadArtifact,
): Promise<Quote> {
  const { chain } = rpc;
  const plan = await planDeployment(rpc, deployment);

  async function simulatedFee(message: Message) {
    const reviewed = await review(rpc, account, { messages: [message] });
    if (reviewed.outcome !== 'ready') throw new ProblemError(reviewed.problem);
    return reviewed.draft.fee;
  }

  async function feeOf(step: Step) {
    if (step.kind === 'upload')
      return simulatedFee(await upload(account.address, step.artifact, readArtifact));
    const codeId = plan.codeIds.get(step.artifact);
    return codeId
      ? simulatedFee(create(deployment, step, codeId))
      : feeFor(chain, gasLimitFor(chain, GAS_TO_CREATE));
  }

  const fees = [];
  for (const step of plan.steps) fees.push(step.done ? undefined : await feeOf(step));
  const total = {
    units: fees.reduce((sum, fee) => sum + (fee?.units ?? 0n), 0n),
    asset: feeAsset(chain),
  };
  requireFee(chain, total, await balanceOf(rpc, account.address, total.asset), []);
  return { plan, fees, total };
}
