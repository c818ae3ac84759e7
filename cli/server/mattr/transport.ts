import { readBody } from '@/lib/text/read-body';
import { systemErrorCode } from '@/lib/text/system-error';
import { HOUR_MS } from '@/lib/text/time';
import type { Clock } from './clock';
import { Failure, tenantFailure, tooBusy } from './failure';

export const MAX_ANSWER_BYTES = 1_000_000;
const TIMEOUT_MS = 10_000;

/** A longer wait is passed on to the person, who would otherwise watch a spinner. */
const MAX_WAIT_MS = 2_000;
const DEFAULT_PAUSE_MS = 1_000;

export interface Answer {
  status: number;
  /** Undefined when the body is not JSON. */
  json: unknown;
}

interface Outgoing {
  token?: string;
  /** Makes it a POST. */
  body?: unknown;
}

/** `Retry-After` is seconds or a date. */
function pauseFor(retryAfter: string | null, now: number): number {
  const text = retryAfter ?? '';
  const ms = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text) - now;
  return Number.isNaN(ms) ? DEFAULT_PAUSE_MS : Math.min(ms, HOUR_MS);
}

/** Requests to one of MATTR's servers, bounded in time and size, which back off when it says so. */
export class Transport {
  #pausedUntil = 0;

  constructor(
    /** Begins a sentence. */
    private readonly name: string,
    private readonly clock: Clock,
  ) {}

  async send(url: string, outgoing: Outgoing): Promise<Answer> {
    for (let attempt = 0; attempt < 2; attempt++) {
      const wait = this.#pausedUntil - this.clock.now();
      if (wait > MAX_WAIT_MS) break;
      if (wait > 0) await this.clock.sleep(wait);
      const answer = await this.#once(url, outgoing);
      if (answer.status !== 429) return answer;
    }
    throw tooBusy(`${this.name} is limiting requests.`, this.#pausedUntil - this.clock.now());
  }

  async #once(url: string, { token, body }: Outgoing): Promise<Answer> {
    const signal = this.clock.deadline(TIMEOUT_MS);
    try {
      const response = await fetch(url, {
        method: body === undefined ? 'GET' : 'POST',
        headers: {
          Accept: 'application/json',
          ...(body !== undefined && { 'Content-Type': 'application/json' }),
          ...(token !== undefined && { Authorization: `Bearer ${token}` }),
        },
        body: JSON.stringify(body),
        redirect: 'manual',
        signal,
      });
      const { status, headers } = response;
      if (status === 429) {
        const now = this.clock.now();
        const until = now + pauseFor(headers.get('retry-after'), now);
        this.#pausedUntil = Math.max(this.#pausedUntil, until);
      }
      if (response.ok) return { status, json: await this.#read(response) };
      await response.body?.cancel();
      if (status < 400) throw tenantFailure(`${this.name} redirected, which is not followed.`);
      return { status, json: undefined };
    } catch (error) {
      if (error instanceof Failure) throw error;
      if (signal.aborted) throw tenantFailure(`${this.name} did not answer in 10 s.`, 504);
      // Only the code is safe to repeat: the error's message can quote a header.
      const code = systemErrorCode(error instanceof Error ? error.cause : undefined);
      const detail = typeof code === 'string' ? ` (${code})` : '';
      throw tenantFailure(`${this.name} could not be reached${detail}.`);
    }
  }

  async #read(response: Response): Promise<unknown> {
    const bytes = await readBody(response, MAX_ANSWER_BYTES);
    if (!bytes) throw tenantFailure(`${this.name} gave an answer of over 1 MB.`);
    try {
      return JSON.parse(Buffer.from(bytes).toString());
    } catch {
      return undefined;
    }
  }
}
