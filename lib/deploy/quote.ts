import type { Amount } from '@/lib/amount/amount';
import { feeFor, gasLimitFor } from '@/lib/amount/fee';
import { codesNewestFirst } from '@/lib/chain/codes';
import { ProblemError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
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

/** About what any transaction uses before its messages run, for its signature and its fee. */
const GAS_BEFORE_MESSAGES = 50_000n;

async function nextCodeId(rpc: Rpc): Promise<bigint> {
  for await (const newest of codesNewestFirst(rpc, 1)) return newest.codeId + 1n;
  return 1n;
}

/** Simulates the steps that are left. It throws when one would fail, before anything is paid. */
export async function quoteDeployment(
  rpc: Rpc,
  account: WalletAccount,
  deployment: Deployment,
  readArtifact: ReadArtifact,
): Promise<Quote> {
  const plan = await planDeployment(rpc, deployment);
  const uploadGas = new Map<string, bigint>();

  async function gasOf(messages: Message[]) {
    const reviewed = await review(rpc, account, { messages });
    if (reviewed.outcome !== 'ready') throw new ProblemError(reviewed.problem);
    return reviewed.draft.gasLimit;
  }

  async function gasOfStep(step: Step) {
    const codeId = plan.codeIds.get(step.artifact);
    if (step.kind === 'create' && codeId) return gasOf([create(deployment, step, codeId)]);

    const uploading = await upload(account.address, step.artifact, readArtifact);
    const alone = uploadGas.get(step.artifact) ?? (await gasOf([uploading]));
    uploadGas.set(step.artifact, alone);
    if (step.kind === 'upload') return alone;

    // Its code is not on the chain yet, so it is simulated after the upload, in one transaction.
    const together = await gasOf([uploading, create(deployment, step, await nextCodeId(rpc))]);
    return together - alone + gasLimitFor(rpc.chain, GAS_BEFORE_MESSAGES);
  }

  const fees = [];
  for (const step of plan.steps) {
    fees.push(step.done ? undefined : feeFor(rpc.chain, await gasOfStep(step)));
  }
  const units = fees.reduce((sum, fee) => sum + (fee?.units ?? 0n), 0n);
  return { plan, fees, total: { ...feeFor(rpc.chain, 0n), units } };
}
