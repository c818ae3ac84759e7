import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { answerRest } from '../rest/router';
import { answerJsonRpc, answerUriRpc, RPC_BODY_TOO_LARGE } from '../rpc/json-rpc';
import { messageOf } from '../sdk/errors';
import type { World } from '../world';
import { admit } from './access';
import { DEV_ROUTES } from './dev-routes';
import { HttpError, MAX_BODY_BYTES, readBody, type HttpRequest, type Reply } from './exchange';

const CHAIN_PATH = /^\/chains\/([^/]+)/;
const STARTING = 'the local network is starting';

function answerChain({ chains }: World, request: HttpRequest): Reply {
  if (chains.length === 0) throw new HttpError(503, STARTING);
  const [base = '', chainId] = CHAIN_PATH.exec(request.path) ?? [];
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

async function receive(world: World, incoming: IncomingMessage): Promise<Reply> {
  const { method = 'GET', url = '/' } = incoming;
  const [target = '/', ...search] = url.split('?');
  const path = target.replace(/\/{2,}/g, '/');
  const body = await readBody(incoming);
  if (body === undefined) {
    if (['', '/'].includes(path.replace(CHAIN_PATH, ''))) return RPC_BODY_TOO_LARGE;
    throw new HttpError(413, `request body too large: the limit is ${MAX_BODY_BYTES} bytes`);
  }
  return answer(world, { method, path, search: new URLSearchParams(search.join('?')), body });
}

function send(response: ServerResponse, cors: Record<string, string>, reply: Reply): void {
  // First, so that a reply which cannot be written out can still be answered with an error.
  const body = JSON.stringify(reply.json);
  response.writeHead(reply.status, {
    ...cors,
    'content-type': 'application/json',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    vary: 'Origin',
  });
  response.end(body);
}

export function requestHandler(world: World, appOrigins: readonly string[]): RequestListener {
  async function handle(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    let cors = {};
    try {
      cors = admit(incoming, appOrigins);
      if (incoming.method === 'OPTIONS') send(response, cors, { status: 204, json: undefined });
      else send(response, cors, await receive(world, incoming));
    } catch (error) {
      const status = error instanceof HttpError ? error.status : 500;
      send(response, cors, { status, json: { error: messageOf(error) } });
    }
  }
  return (incoming, response) => void handle(incoming, response);
}
