import { decodeText } from '@/config/decode-text';
import { readDataUri, webLink } from '@/lib/text/links';
import { readBody } from '@/lib/text/read-body';
import { parseMetadata, type Metadata } from './parse';

export const MAX_METADATA_BYTES = 500_000;
const TIMEOUT_MS = 10_000;

export const flawed = (flaw: string): Metadata => ({ traits: [], flaw });

const TOO_LARGE = flawed('Its metadata is over 500 kB.');
const UNSAFE_LINK = flawed('Its metadata is at a kind of link that is not safe to open.');

function fromBytes(bytes: Uint8Array, gateway: string | undefined): Metadata {
  try {
    const json: unknown = JSON.parse(decodeText(bytes) ?? '');
    return parseMetadata(json, gateway) ?? flawed('Its metadata has no name and no picture.');
  } catch {
    return flawed('Its metadata is not JSON.');
  }
}

async function download(url: string, gateway: string | undefined, signal: AbortSignal) {
  const response = await fetch(url, { credentials: 'omit', referrerPolicy: 'no-referrer', signal });
  if (!response.ok || !response.body) {
    return flawed(`Its metadata is missing from its host (HTTP ${response.status}).`);
  }
  // Many sales link straight to a picture.
  if (response.headers.get('content-type')?.startsWith('image/')) {
    await response.body.cancel();
    return { traits: [], image: url };
  }
  const bytes = await readBody(response, MAX_METADATA_BYTES);
  return bytes ? fromBytes(bytes, gateway) : TOO_LARGE;
}

/** Never throws: whatever is wrong with the metadata is its `flaw`. */
export async function loadMetadata(
  uri: string,
  gateway?: string,
  signal = AbortSignal.timeout(TIMEOUT_MS),
): Promise<Metadata> {
  if (uri.trim() === '') return flawed('It has no metadata.');
  if (uri.length > MAX_METADATA_BYTES) return TOO_LARGE;

  const data = readDataUri(uri);
  if (data?.type.startsWith('image/')) return parseMetadata({ image: uri }) ?? UNSAFE_LINK;
  if (data) return fromBytes(data.bytes, gateway);

  const url = webLink(uri, gateway);
  if (!url) return UNSAFE_LINK;
  return download(url, gateway, signal).catch(() =>
    flawed(
      signal.aborted ? 'Its metadata took too long to load.' : 'Its metadata could not be loaded.',
    ),
  );
}
