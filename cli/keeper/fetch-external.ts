import type { ExternalRequest } from '@/lib/jobs/engine/syntax';
import { JobMistake } from '@/lib/jobs/engine/mistake';
import { httpUrl } from '@/lib/text/http-url';
import { readBody } from '@/lib/text/read-body';

export const MAX_ANSWER_BYTES = 100_000;
const TIMEOUT_MS = 5_000;

/** These would choose another site on the same server, or change how the request is framed. */
const RESERVED_HEADER =
  /^(host|forwarded|x-forwarded-.*|connection|upgrade|te|expect|transfer-encoding|content-length|proxy-.*)$/i;

async function textOf(response: Response, host: string): Promise<string> {
  const bytes = await readBody(response, MAX_ANSWER_BYTES);
  if (!bytes) throw new JobMistake(`${host} gave an answer of over 100 kB.`);
  return Buffer.from(bytes).toString();
}

function allowedUrl({ url: text, headers }: ExternalRequest, origins: readonly string[]): URL {
  const url = httpUrl(text);
  if (!url || url.username || url.password) {
    throw new JobMistake('Its URL is not a plain https address.');
  }
  if (!origins.includes(url.origin)) {
    throw new JobMistake(`It asks ${url.origin}, which --allow-host does not list.`);
  }
  const reserved = Object.keys(headers ?? {}).find((name) => RESERVED_HEADER.test(name));
  if (reserved) throw new JobMistake(`It sets the header ${reserved}, which a job may not.`);
  return url;
}

/** Anyone can write a job, so its request goes only to one of `origins`, and is not redirected. */
export async function fetchExternal(
  request: ExternalRequest,
  origins: readonly string[],
  signal = AbortSignal.timeout(TIMEOUT_MS),
): Promise<string> {
  const url = allowedUrl(request, origins);
  const method = (request.method ?? 'get').toUpperCase();
  const body = method === 'GET' ? undefined : request.body;
  try {
    const headers = new Headers(request.headers ?? {});
    if (body && !headers.has('content-type')) headers.set('content-type', 'application/json');
    const response = await fetch(url, { method, headers, body, signal, redirect: 'manual' });
    if (response.ok) return await textOf(response, url.host);
    await response.body?.cancel();
    const what =
      response.status < 400 ? 'redirected, which is not followed' : `answered ${response.status}`;
    throw new JobMistake(`${url.host} ${what}.`);
  } catch (error) {
    if (error instanceof JobMistake) throw error;
    throw new JobMistake(
      `${url.host} ${signal.aborted ? 'did not answer in 5 s' : 'could not be asked'}.`,
    );
  }
}
