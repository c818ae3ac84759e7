import * as v from 'valibot';
import { errorText } from '@/lib/text/words';
import { EndpointError, NodeError } from './errors';

/** CometBFT's default limits are 10 calls and 1,000,000 bytes in a request. */
const MAX_BATCH_CALLS = 10;
const MAX_BATCHED_CALL_BYTES = 90_000;
const TIMEOUT_MS = 12_000;
/** A server that answers with one of these is in trouble, and is not refusing batches. */
const OVERLOADED = [429, 502, 503, 504];

const replySchema = v.object({
  id: v.optional(v.unknown()),
  result: v.optional(v.unknown()),
  error: v.optional(v.nullable(v.object({ message: v.string(), data: v.optional(v.unknown()) }))),
});
type Reply = v.InferOutput<typeof replySchema>;

interface Call {
  id: number;
  body: string;
  resolve: (result: unknown) => void;
  reject: (error: unknown) => void;
}

function settle(call: Call, reply: Reply | undefined, httpStatus: number) {
  if (reply?.error) {
    const { message, data } = reply.error;
    call.reject(new NodeError(typeof data === 'string' ? `${message}: ${data}` : message));
  } else if (reply?.result !== undefined) {
    call.resolve(reply.result);
  } else {
    call.reject(new EndpointError(`it sent no JSON-RPC answer (HTTP ${httpStatus})`));
  }
}

/** JSON-RPC over HTTP. Calls made in the same tick travel together. */
export class JsonRpcClient {
  private waiting: Call[] = [];
  private nextId = 1;
  private takesBatches = true;

  constructor(private readonly url: string) {}

  call(method: string, params: object): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const id = this.nextId++;
      const body = JSON.stringify({ jsonrpc: '2.0', id, method, params });
      const call = { id, body, resolve, reject };
      // A refused batch is sent again call by call, which must never happen to a broadcast.
      if (body.length > MAX_BATCHED_CALL_BYTES || method.startsWith('broadcast')) {
        this.send([call]);
      } else if (this.waiting.push(call) === 1) {
        setTimeout(() => this.flush());
      }
    });
  }

  private flush() {
    const size = this.takesBatches ? MAX_BATCH_CALLS : 1;
    while (this.waiting.length > 0) this.send(this.waiting.splice(0, size));
  }

  private send(calls: Call[]) {
    const [only] = calls;
    const sent = only && calls.length === 1 ? this.sendOne(only) : this.sendBatch(calls);
    sent.catch((error: unknown) => {
      const failure = new EndpointError(`it did not answer (${errorText(error)})`);
      for (const call of calls) call.reject(failure);
    });
  }

  private async sendOne(call: Call) {
    const { json, status } = await this.post(call.body);
    settle(call, v.is(replySchema, json) ? json : undefined, status);
  }

  private async sendBatch(calls: Call[]) {
    const { json, status } = await this.post(`[${calls.map((call) => call.body).join(',')}]`);
    const replies = v.is(v.array(replySchema), json) ? json : undefined;
    const matched = calls.map((call) => replies?.find((reply) => reply.id === call.id));

    if (matched.some(Boolean) || OVERLOADED.includes(status)) {
      calls.forEach((call, index) => settle(call, matched[index], status));
    } else {
      // A reply that is cut off, or a gateway's error page, says nothing about the next batch.
      if (json !== undefined || (status >= 400 && status < 500)) this.takesBatches = false;
      for (const call of calls) this.send([call]);
    }
  }

  /** Nodes send JSON-RPC errors under any HTTP status, so the body is always read. */
  private async post(body: string): Promise<{ json: unknown; status: number }> {
    const response = await fetch(this.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS + Math.ceil(body.length / 20)),
    });
    const json: unknown = await response.json().catch(() => undefined);
    return { json, status: response.status };
  }
}
