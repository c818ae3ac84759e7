import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { answerRest } from '../rest/router';
import { answerJsonRpc, answerUriRpc } from '../rpc/json-rpc';
import { messageOf } from '../sdk/errors';
import type { World } from '../world';
import { admit } from './access';
import { DEV_ROUTES } from './dev-routes';
import { HttpError, readBody, type HttpRequest, type Reply } from './exchange';

const STARTING = 'the local network is starting';

function answerChain({ chains }: World, request: HttpRequest): Reply {
  if (chains.length === 0) throw new HttpError(503, STARTING);
  const [base = '', chainId] = /^\/chains\/([^/]+)/.exec(request.path) ?? [];
  const chain = chainId ? chains.find(({ spec }) => spec.chainId === chainId) : chains[0];
  if (!chain) throw new HttpError(404, `there is no local chain ${chainId ?? ''}`);

  const local = { ...request, path: request.path.slice(base.length) || '/' };
  if (local.path === '/' && local.method === 'POST') return answerJsonRpc(chain, local.body);
  const reply = answerUriRpc(chain, local) ?? answerRest(chain, local);
  if (!reply) throw new HttpError(404, `there is no route ${request.method} ${request.path}`);
  return reply;
}

async function answer(world: World, request: HttpRequest): Promise<Reply> {
  if (request.path === '/network.json' && request.method === 'GET') {
    if (!world.ready) throw new HttpError(503, STARTING);
    return { status: 200, json: world.network };
  }
  const devRoute = DEV_ROUTES.get(request.path);
  if (!devRoute) return answerChain(world, request);
  if (request.method !== 'POST') throw new HttpError(405, `${request.path} takes a POST`);
  return { status: 200, json: await devRoute(world, request.body) };
}

async function readRequest(incoming: IncomingMessage): Promise<HttpRequest> {
  const [path = '/', ...search] = (incoming.url ?? '/').split('?');
  return {
    method: incoming.method ?? 'GET',
    path: path.replace(/\/{2,}/g, '/'),
    search: new URLSearchParams(search.join('?')),
    body: await readBody(incoming),
  };
}

function send(response: ServerResponse, cors: Record<string, string>, reply: Reply): void {
  response.writeHead(reply.status, {
    ...cors,
    'content-type': 'application/json',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    vary: 'Origin',
  });
  response.end(JSON.stringify(reply.json));
}

export function requestHandler(world: World, appOrigins: readonly string[]): RequestListener {
  async function handle(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    let cors = {};
    try {
      cors = admit(incoming, appOrigins);
      if (incoming.method === 'OPTIONS') send(response, cors, { status: 204, json: undefined });
      else send(response, cors, await answer(world, await readRequest(incoming)));
    } catch (error) {
      const status = error instanceof HttpError ? error.status : 500;
      send(response, cors, { status, json: { error: messageOf(error) } });
    }
  }
  return (incoming, response) => void handle(incoming, response);
}
