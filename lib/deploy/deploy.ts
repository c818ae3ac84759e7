import type { ArtifactName } from '@/lib/chain/artifacts';
import { ProblemError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import type { Message } from '@/lib/tx/message';
import type { Sender } from '@/lib/tx/sender';
import { create, upload, type ReadArtifact } from './messages';
import { planDeployment, recheckStep, stepTitle, type Deployment, type Step } from './plan';

export interface DeployTools {
  send: Sender['send'];
  readArtifact: ReadArtifact;
  onStep?: (step: Step) => void;
}

/** Reads and compresses the next step's code while this step's is being sent. */
function uploader({ deployer }: Deployment, readArtifact: ReadArtifact) {
  let early: { artifact: ArtifactName; message: Promise<Message> } | undefined;
  const prepare = (artifact: ArtifactName) => upload(deployer, artifact, readArtifact);

  return (artifact: ArtifactName, next: Step | undefined): Promise<Message> => {
    const message = early?.artifact === artifact ? early.message : prepare(artifact);
    if (next?.kind === 'upload') {
      early = { artifact: next.artifact, message: prepare(next.artifact) };
      // A failure is reported when its own step comes.
      early.message.catch(() => undefined);
    }
    return message;
  };
}

/** Does the steps that are left, one transaction each, and gives the network's contracts. */
export async function deploy(
  rpc: Rpc,
  deployment: Deployment,
  { send, readArtifact, onStep }: DeployTools,
): Promise<Record<string, string>> {
  const uploadOf = uploader(deployment, readArtifact);
  let plan = await planDeployment(rpc, deployment);
  for (let index = 0; index < plan.steps.length; index++) {
    // Another run of the same deployment may have done it since the plan was made.
    if (!plan.steps[index]?.done) plan = await recheckStep(rpc, deployment, plan, index);
    const step = plan.steps[index];
    if (!step || step.done) continue;

    onStep?.(step);
    const next = plan.steps.slice(index + 1).find(({ done }) => !done);
    const messages =
      step.kind === 'create'
        ? create(deployment, step, plan)
        : [await uploadOf(step.artifact, next)];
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
