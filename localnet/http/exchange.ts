import type { IncomingMessage } from 'node:http';
import * as v from 'valibot';
import { firstIssue, type Schema } from '../sdk/wire-fields';

/** CometBFT's default. */
export const MAX_BODY_BYTES = 1_000_000;

export interface HttpRequest {
  method: string;
  /** Below the chain's own base path. */
  path: string;
  search: URLSearchParams;
  body: string;
}

export interface Reply {
  status: number;
  json: unknown;
}

/** Answered as `{ error: message }`. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Undefined as soon as the limit is passed. The rest is read and dropped, so the reply arrives. */
export function readBody(request: IncomingMessage): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    if (Number(request.headers['content-length']) > MAX_BODY_BYTES) resolve(undefined);
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > MAX_BODY_BYTES) resolve(undefined);
      else chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks).toString()));
    request.on('error', () => reject(new HttpError(400, 'the request was cut short')));
  });
}

/** The content type is ignored, so that `curl -d` works as it is. */
export function parseBody<Value>(schema: Schema<Value>, body: string): Value {
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch {
    throw new HttpError(400, 'the request body is not JSON');
  }
  const parsed = v.safeParse(schema, json);
  if (!parsed.success) throw new HttpError(400, firstIssue(parsed.issues));
  return parsed.output;
}
