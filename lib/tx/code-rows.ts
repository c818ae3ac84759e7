import { artifactTitle } from '@/lib/chain/artifacts';
import { artifactWithChecksum } from '@/lib/chain/checksums';
import { codeChecksum } from '@/lib/chain/codes';
import type { Rpc } from '@/lib/chain/rpc';
import { visibleJson } from '@/lib/json/visible';
import { fromUtf8 } from '@/lib/text/bytes';
import type { Row } from './record';

/** Whose code has this id. Code that could not be read is not taken for ours. */
export async function identifyCode(rpc: Rpc, codeId: bigint) {
  const checksum = await codeChecksum(rpc, codeId).catch(() => undefined);
  const artifact = checksum && artifactWithChecksum(checksum);
  const whose = artifact ? `Orrery’s ${artifactTitle(artifact)} contract` : 'Not Orrery’s';
  return { checksum, artifact, whose: checksum ? whose : 'Not found' };
}

export const jsonRow = (label: string, json: Uint8Array): Row => ({
  label,
  text: visibleJson(fromUtf8(json)),
});
