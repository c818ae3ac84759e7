import { once } from 'node:events';
import { request, type IncomingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';

interface Options {
  method?: string;
  headers?: Record<string, string>;
  /** Anything but text is sent as JSON. */
  body?: unknown;
}

/** Unlike `fetch`, this sends any header as given, and no content type. */
export async function http(url: string, { method, headers, body }: Options = {}) {
  const outgoing = request(url, {
    method: method ?? (body === undefined ? 'GET' : 'POST'),
    headers,
  });
  outgoing.end(typeof body === 'string' ? body : JSON.stringify(body));
  const [response] = await once(outgoing, 'response');
  const reply = await text(response);
  const replyHeaders: IncomingHttpHeaders = response.headers;
  return { status: response.statusCode, headers: replyHeaders, json: reply && JSON.parse(reply) };
}

export async function rpc(url: string, method: string, params: unknown = {}) {
  return (await http(url, { body: { jsonrpc: '2.0', id: 1, method, params } })).json;
}
