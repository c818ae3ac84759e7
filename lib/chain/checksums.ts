import checksums from '@/public/wasm/checksums.json';
import { findArtifact } from './fetch-checksums';

/**
 * Which of our contracts, in this or an earlier release, has this checksum. It puts the whole list
 * into its caller's JavaScript, so what a route loads at once uses `fetchChecksums`.
 */
export function artifactWithChecksum(checksum: string): string | undefined {
  return findArtifact(checksums, checksum);
}
