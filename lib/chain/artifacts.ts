import manifest from '@/public/wasm/manifest.json';

export type ArtifactName = keyof typeof manifest.artifacts;

interface Artifact {
  /** Its name under `public/wasm`. */
  file: string;
  checksum: string;
  earlierChecksums: readonly string[];
}

export const ARTIFACTS: Record<ArtifactName, Artifact> = manifest.artifacts;

export const artifactTitle = (name: string): string => name.replaceAll('_', ' ');
