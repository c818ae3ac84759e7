import { ARTIFACTS, type ArtifactName } from '@/lib/chain/artifacts';
import { ProblemError } from '@/lib/chain/errors';
import { gzip } from '@/lib/chain/gzip';
import { toHex, toJsonBytes } from '@/lib/text/bytes';
import { sha256 } from '@/lib/text/sha256';
import type { Message } from '@/lib/tx/message';
import type { CreateStep, Deployment, Plan, PlannedContract } from './plan';

/** Gives the bytes of a file under `public/wasm`. */
export type ReadArtifact = (file: string) => Promise<Uint8Array>;

export async function upload(
  sender: string,
  artifact: ArtifactName,
  readArtifact: ReadArtifact,
): Promise<Message> {
  const { file, checksum } = ARTIFACTS[artifact];
  const bytecode = await readArtifact(file);
  if (toHex(await sha256(bytecode)) !== checksum) {
    throw new ProblemError({
      cause: `${file} is not the bytecode that this release of Orrery was built with.`,
      nextStep: 'Reload the page, or install Orrery again.',
    });
  }
  const wasmByteCode = await gzip(bytecode);
  return { typeUrl: '/cosmwasm.wasm.v1.MsgStoreCode', value: { sender, wasmByteCode } };
}

export function instantiate(
  { deployer, admin = '' }: Deployment,
  { label, msg, salt }: PlannedContract,
  codeId: bigint,
): Message {
  return {
    typeUrl: '/cosmwasm.wasm.v1.MsgInstantiateContract2',
    value: {
      sender: deployer,
      admin,
      codeId,
      label,
      msg: toJsonBytes(msg),
      funds: [],
      salt,
      fixMsg: false,
    },
  };
}

/** Nothing while any of the step's code is not on the chain. */
export function create(
  deployment: Deployment,
  step: CreateStep,
  plan: Plan,
): Message[] | undefined {
  const messages = [];
  for (const contract of step.contracts.filter(({ exists }) => !exists)) {
    const codeId = plan.codeIds.get(contract.artifact);
    if (codeId === undefined) return undefined;
    messages.push(instantiate(deployment, contract, codeId));
  }
  return messages;
}
