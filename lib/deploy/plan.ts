import { instantiate2Address } from '@cosmjs/cosmwasm';
import { sha256 } from '@noble/hashes/sha2.js';
import { hex } from '@scure/base';
import type { CodeInfoResponse } from 'cosmjs-types/cosmwasm/wasm/v1/query';
import { AccessType } from 'cosmjs-types/cosmwasm/wasm/v1/types';
import { ARTIFACTS, type ArtifactName } from '@/lib/chain/artifacts';
import { codesNewestFirst } from '@/lib/chain/codes';
import { contractInfo } from '@/lib/chain/contract';
import type { Rpc } from '@/lib/chain/rpc';
import { toHex, toJsonBytes } from '@/lib/text/bytes';
import { addressBook, type Feature } from './recipe';

export interface Deployment {
  features: readonly Feature[];
  deployer: string;
  /** Who can replace the contracts' code. With none, nobody can. */
  admin: string | undefined;
  /** The same choices under the same name give the same addresses. Another name starts afresh. */
  name: string;
}

export interface UploadStep {
  kind: 'upload';
  artifact: ArtifactName;
  done: boolean;
}

export interface CreateStep {
  kind: 'create';
  artifact: ArtifactName;
  label: string;
  address: string;
  salt: Uint8Array;
  msg: object;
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

function mayInstantiate({ instantiatePermission: access }: CodeInfoResponse, address: string) {
  return (
    access.permission === AccessType.ACCESS_TYPE_EVERYBODY || access.addresses.includes(address)
  );
}

async function findCodes(rpc: Rpc, artifacts: readonly ArtifactName[], deployer: string) {
  const wanted = new Map(artifacts.map((name) => [ARTIFACTS[name].checksum, name]));
  const found = new Map<ArtifactName, bigint>();
  for await (const code of codesNewestFirst(rpc)) {
    const name = wanted.get(toHex(code.dataHash));
    if (name && !found.has(name) && mayInstantiate(code, deployer)) found.set(name, code.codeId);
    if (found.size === wanted.size) break;
  }
  return found;
}

/**
 * Works out every step, and asks the chain which are done. Code is found by its checksum and
 * addresses follow from the choices, so a deployment resumes from anywhere with nothing stored.
 */
export async function planDeployment(rpc: Rpc, deployment: Deployment): Promise<Plan> {
  const { features, deployer, admin, name } = deployment;
  const loaded = await Promise.all(features.map((feature) => feature.recipe()));
  const planned = loaded
    .flatMap(({ recipe }) => recipe)
    .map((contract) => {
      const salt = sha256(toJsonBytes([name, contract.key, admin ?? '']));
      const checksum = hex.decode(ARTIFACTS[contract.artifact].checksum);
      const address = instantiate2Address(checksum, deployer, salt, rpc.chain.bech32Prefix);
      return { ...contract, salt, address };
    });
  const contracts = {
    ...rpc.chain.contracts,
    ...Object.fromEntries(planned.map(({ key, address }) => [key, address])),
  };

  const artifacts = [...new Set(planned.map(({ artifact }) => artifact))];
  const context = { deployer, addressOf: addressBook(contracts) };
  const [codeIds, creations] = await Promise.all([
    findCodes(rpc, artifacts, deployer),
    Promise.all(
      planned.map(async ({ artifact, label, address, salt, instantiateMsg }) => {
        const done = (await contractInfo(rpc, address)) !== undefined;
        const msg = instantiateMsg(context);
        return { kind: 'create' as const, artifact, label, address, salt, msg, done };
      }),
    ),
  ]);
  const uploads = artifacts.map((artifact) => ({
    kind: 'upload' as const,
    artifact,
    done: codeIds.has(artifact),
  }));
  return { steps: [...uploads, ...creations], codeIds, contracts };
}

export function stepTitle(step: Step): string {
  return step.kind === 'upload' ? `Upload the ${step.artifact} code` : `Create “${step.label}”`;
}
