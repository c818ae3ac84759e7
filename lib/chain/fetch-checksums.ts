import * as v from 'valibot';

const FILE = '/wasm/checksums.json';
const TIMEOUT_MS = 30_000;

const schema = v.record(v.string(), v.array(v.string()));
type Checksums = v.InferOutput<typeof schema>;

async function download(): Promise<Checksums> {
  const response = await fetch(FILE, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`${FILE} answered HTTP ${response.status}.`);
  return v.parse(schema, await response.json());
}

let downloaded: Promise<Checksums> | undefined;

/** Every released checksum of each of our contracts. A page fetches them once, as data. */
export async function fetchChecksums(): Promise<Checksums> {
  if (typeof window === 'undefined') return (await import('@/public/wasm/checksums.json')).default;
  downloaded ??= download().catch((error: unknown) => {
    downloaded = undefined;
    throw error;
  });
  return downloaded;
}

export function findArtifact(checksums: Checksums, checksum: string): string | undefined {
  return Object.entries(checksums).find(([, released]) => released.includes(checksum))?.[0];
}
