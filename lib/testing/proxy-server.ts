import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const DROP = Symbol('drop the connection');

export interface Reply {
  status: number;
  body: string;
}

export type Answer = Reply | typeof DROP;

const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'content-type',
  'access-control-max-age': '7200',
};

/** An HTTP server on loopback for JSON-RPC. `closed` resolves when the caller's wait is over. */
export async function listenAsProxy(answer: (body, closed: Promise<void>) => Promise<Answer>) {
  const server = createServer(async (request, response) => {
    if (request.method === 'OPTIONS') return response.writeHead(204, CORS).end();
    const closed = new Promise<void>((resolve) => response.once('close', resolve));
    // A page that is reloaded may leave in the middle of a request.
    const sent = await text(request).catch(() => undefined);
    const reply = sent === undefined ? DROP : await answer(JSON.parse(sent), closed);
    if (reply === DROP) response.destroy();
    else response.writeHead(reply.status, CORS).end(reply.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  function close() {
    server.close();
    server.closeAllConnections();
  }
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

/** On a new connection: a kept one that the node was just closing would be a fault nobody asked for. */
export async function relay(target: string, body: object): Promise<Reply> {
  const response = await fetch(target, {
    method: 'POST',
    headers: { connection: 'close' },
    body: JSON.stringify(body),
  });
  return { status: response.status, body: await response.text() };
}

export const relayCall = async (target: string, call: object) =>
  JSON.parse((await relay(target, call)).body);

/** Answers each call of a batch by itself. If one is dropped, so is the whole request. */
export async function callByCall(body, answer: (call) => Promise<object | typeof DROP>) {
  const calls = [body].flat();
  const answers = await Promise.all(calls.map(answer));
  if (answers.includes(DROP)) return DROP;
  const replies = answers.map((one, index) => ({ jsonrpc: '2.0', ...one, id: calls[index].id }));
  return { status: 200, body: JSON.stringify(Array.isArray(body) ? replies : replies[0]) };
}

export const nodeError = (data: string) => ({
  error: { code: -32603, message: 'Internal error', data },
});
