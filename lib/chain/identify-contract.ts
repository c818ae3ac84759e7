import { chainName } from '@/config/network';
import { codeChecksum } from './codes';
import { contractInfo } from './contract';
import { ProblemError, QueryError } from './errors';
import { fetchChecksums, findArtifact } from './fetch-checksums';
import type { Rpc } from './rpc';

export interface Contract {
  address: string;
  /** Which of our contracts it is, by its code's checksum. What it says of itself proves nothing. */
  artifact: string | undefined;
  /** Who can replace its code. */
  admin: string | undefined;
}

async function readCode(rpc: Rpc, name: string, address: string) {
  const { bech32Prefix } = rpc.chain;
  const wrong = (mistake: string) =>
    new ProblemError({
      cause: `The ${name} address, ${address}, ${mistake}.`,
      nextStep: 'Correct it in Settings, or deploy the contract.',
    });

  if (address.slice(0, address.lastIndexOf('1')) !== bech32Prefix) {
    throw wrong(`is not on ${chainName(rpc.chain)}, whose addresses start with ${bech32Prefix}1`);
  }
  const info = await contractInfo(rpc, address).catch((error: unknown) => {
    const mistyped = error instanceof QueryError && /bech32|checksum/i.test(error.message);
    throw mistyped ? wrong('has a character that is wrong or missing') : error;
  });
  if (!info) throw wrong(`has no contract behind it on ${chainName(rpc.chain)}`);

  return { checksum: await codeChecksum(rpc, info.codeId), admin: info.admin || undefined };
}

/** Finds out what is behind the address that the network gives for `name`. */
export async function identifyContract(rpc: Rpc, name: string, address: string): Promise<Contract> {
  const [{ checksum, admin }, ours] = await Promise.all([
    readCode(rpc, name, address),
    fetchChecksums(),
  ]);
  return { address, artifact: checksum && findArtifact(ours, checksum), admin };
}
