import { askContractsBy } from '@/lib/chain/code-history';
import { codeChecksum } from '@/lib/chain/codes';
import { contractInfo } from '@/lib/chain/contract';
import { fetchChecksums, findArtifact } from '@/lib/chain/fetch-checksums';
import type { Rpc } from '@/lib/chain/rpc';

const CREATED_PAGE = 10;

/** Null where the chain has no such code. */
export async function readCode(rpc: Rpc, codeId: bigint) {
  const [checksum, ours] = await Promise.all([codeChecksum(rpc, codeId), fetchChecksums()]);
  return checksum ? { checksum, artifact: findArtifact(ours, checksum) } : null;
}

/** Null where the address is not a contract's. */
export async function readFacts(rpc: Rpc, address: string) {
  const info = await contractInfo(rpc, address);
  return info ? { address, ...info, code: await readCode(rpc, info.codeId) } : null;
}

export type Facts = NonNullable<Awaited<ReturnType<typeof readFacts>>>;

export async function contractsCreatedBy(rpc: Rpc, creator: string, from?: Uint8Array) {
  const { items, next } = await askContractsBy(rpc, creator, CREATED_PAGE, from);
  const labelled = items.map(async (address) => ({
    address,
    label: (await contractInfo(rpc, address))?.label ?? '',
  }));
  return { items: await Promise.all(labelled), next };
}
