import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const DROP = Symbol('drop the connection');

interface Faults {
  /** Answers a whole request itself, with `{status, body}`, or returns nothing to let it through. */
  request?: (body) => { status: number; body: string } | undefined;
  /** Stands between one call and the node. `forward` gives the node's reply. */
  call?: (call, forward: () => Promise<object>) => Promise<object | typeof DROP>;
}

/** A JSON-RPC proxy on loopback, in front of a real node, that misbehaves as it is told to. */
export async function startProxy(target: string, faults: Faults = {}) {
  const requests = [];

  async function answer(call) {
    const forward = async () =>
      (await fetch(target, { method: 'POST', body: JSON.stringify(call) })).json();
    const reply = await (faults.call ? faults.call(call, forward) : forward());
    return reply === DROP ? DROP : { jsonrpc: '2.0', id: call.id, ...reply };
  }

  const server = createServer(async (request, response) => {
    const body = JSON.parse(await text(request));
    requests.push([body].flat().map((call) => call.method));
    const own = faults.request?.(body);
    if (own) return response.writeHead(own.status).end(own.body);

    const replies = await Promise.all([body].flat().map(answer)).catch(() => [DROP]);
    if (replies.includes(DROP)) return response.destroy();
    response.end(JSON.stringify(Array.isArray(body) ? replies : replies[0]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, requests, faults };
}

export const nodeError = (data: string) => ({
  error: { code: -32603, message: 'Internal error', data },
});

export const isQuery = (call, name: string) =>
  call.method === 'abci_query' && call.params.path.endsWith(`/${name}`);
