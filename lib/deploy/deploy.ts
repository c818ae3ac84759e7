import { ProblemError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import type { Sender } from '@/lib/tx/sender';
import { create, upload, type ReadArtifact } from './messages';
import { planDeployment, recheckStep, stepTitle, type Deployment, type Step } from './plan';

export interface DeployTools {
  send: Sender['send'];
  readArtifact: ReadArtifact;
  onStep?: (step: Step) => void;
}

/** Does the steps that are left, one transaction each, and gives the network's contracts. */
export async function deploy(
  rpc: Rpc,
  deployment: Deployment,
  { send, readArtifact, onStep }: DeployTools,
): Promise<Record<string, string>> {
  let plan = await planDeployment(rpc, deployment);
  for (let index = 0; index < plan.steps.length; index++) {
    // Another run of the same deployment may have done it since the plan was made.
    if (!plan.steps[index]?.done) plan = await recheckStep(rpc, deployment, plan, index);
    const step = plan.steps[index];
    if (!step || step.done) continue;

    onStep?.(step);
    const messages =
      step.kind === 'create'
        ? create(deployment, step, plan)
        : [await upload(deployment.deployer, step.artifact, readArtifact)];
    if (messages) await send(messages);

    plan = await recheckStep(rpc, deployment, plan, index);
    if (!plan.steps[index]?.done) {
      throw new ProblemError({
        cause: `The chain confirmed the step “${stepTitle(step)}”, but its result cannot be used.`,
        nextStep: 'This chain may restrict who creates contracts. Ask its maintainers first.',
      });
    }
  }
  return plan.contracts;
}
