import { instantiate2Address } from '@cosmjs/cosmwasm';
import { sha256 } from '@noble/hashes/sha2.js';
import { hex } from '@scure/base';
import { feeAsset } from '@/lib/amount/fee';
import { ARTIFACTS, artifactTitle, type ArtifactName } from '@/lib/chain/artifacts';
import { contractInfo } from '@/lib/chain/contract';
import type { Rpc } from '@/lib/chain/rpc';
import { toJsonBytes } from '@/lib/text/bytes';
import { findCodes } from './find-codes';
import { addressBook, type ContractRecipe, type Deployable } from './recipe';

export interface Deployment {
  features: readonly Deployable[];
  deployer: string;
  /** Who can replace the contracts' code. With none, nobody can. */
  admin: string | undefined;
  /** The same choices under the same name give the same addresses. Another name starts afresh. */
  name: string;
}

export interface PlannedContract extends Omit<ContractRecipe, 'instantiateMsg'> {
  address: string;
  salt: Uint8Array;
  msg: object;
  exists: boolean;
}

export interface UploadStep {
  kind: 'upload';
  artifact: ArtifactName;
  done: boolean;
}

/** A feature's contracts are created in one transaction, so that none is left without the rest. */
export interface CreateStep {
  kind: 'create';
  title: string;
  contracts: PlannedContract[];
  done: boolean;
}

export type Step = UploadStep | CreateStep;

export interface Plan {
  steps: Step[];
  /** The artifacts that the chain already has. */
  codeIds: ReadonlyMap<ArtifactName, bigint>;
  /** The network's contracts once every step is done. */
  contracts: Record<string, string>;
}

const exists = async (rpc: Rpc, address: string) =>
  (await contractInfo(rpc, address)) !== undefined;

/**
 * Works out every step, and asks the chain which are done. Code is found by its checksum and
 * addresses follow from the choices, so a deployment resumes from anywhere with nothing stored.
 */
export async function planDeployment(rpc: Rpc, deployment: Deployment): Promise<Plan> {
  const { features, deployer, admin, name } = deployment;

  function place(contract: ContractRecipe) {
    const salt = sha256(toJsonBytes([name, contract.key, admin ?? '']));
    const checksum = hex.decode(ARTIFACTS[contract.artifact].checksum);
    const address = instantiate2Address(checksum, deployer, salt, rpc.chain.bech32Prefix);
    return { ...contract, salt, address };
  }

  const groups = await Promise.all(
    features.map(async ({ title, recipe }) => ({
      title,
      placed: (await recipe()).recipe.map(place),
    })),
  );
  const all = groups.flatMap(({ placed }) => placed);
  const contracts = {
    ...rpc.chain.contracts,
    ...Object.fromEntries(all.map(({ key, address }) => [key, address])),
  };
  const { denom: feeDenom, decimals: feeDecimals = 0 } = feeAsset(rpc.chain);
  const { assets } = rpc.chain;
  const context = { deployer, feeDenom, feeDecimals, assets, addressOf: addressBook(contracts) };

  async function creation({ title, placed }: (typeof groups)[number]): Promise<CreateStep> {
    const planned = await Promise.all(
      placed.map(async ({ instantiateMsg, ...contract }) => ({
        ...contract,
        msg: instantiateMsg(context),
        exists: await exists(rpc, contract.address),
      })),
    );
    const done = planned.every((contract) => contract.exists);
    return { kind: 'create', title, contracts: planned, done };
  }

  const artifacts = [...new Set(all.map(({ artifact }) => artifact))];
  const [codeIds, creations] = await Promise.all([
    findCodes(rpc, artifacts, deployer),
    Promise.all(groups.map(creation)),
  ]);
  const uploads = artifacts.map((artifact) => ({
    kind: 'upload' as const,
    artifact,
    done: codeIds.has(artifact),
  }));
  return { steps: [...uploads, ...creations], codeIds, contracts };
}

/** Asks the chain about one step again. Planning anew would ask about every contract. */
export async function recheckStep(
  rpc: Rpc,
  { deployer }: Deployment,
  plan: Plan,
  index: number,
): Promise<Plan> {
  const step = plan.steps[index];
  if (!step) return plan;
  const stepsWith = (now: Step) => plan.steps.map((each) => (each === step ? now : each));

  if (step.kind === 'upload') {
    const found = await findCodes(rpc, [step.artifact], deployer);
    const steps = stepsWith({ ...step, done: found.has(step.artifact) });
    return { ...plan, steps, codeIds: new Map([...plan.codeIds, ...found]) };
  }
  const contracts = await Promise.all(
    step.contracts.map(async (each) => ({ ...each, exists: await exists(rpc, each.address) })),
  );
  const done = contracts.every((contract) => contract.exists);
  return { ...plan, steps: stepsWith({ ...step, contracts, done }) };
}

export function stepTitle(step: Step): string {
  if (step.kind === 'upload') return `Upload the ${artifactTitle(step.artifact)} code`;
  const [only, ...others] = step.contracts;
  return only && others.length === 0
    ? `Create “${only.label}”`
    : `Create the ${step.contracts.length} contracts of “${step.title}”`;
}
