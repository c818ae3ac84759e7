import type { Chain } from '../chain/chain';
import { HttpError, type HttpRequest, type Reply } from '../http/exchange';
import { ChainError, StatusError } from '../sdk/errors';
import { nodeRoutes } from './node';
import { notaryRoutes } from './notary';
import { stakingRoutes } from './staking';
import { stateRoutes } from './state';
import { txRoutes } from './transactions';

const ROUTES = [...nodeRoutes, ...stateRoutes, ...stakingRoutes, ...txRoutes, ...notaryRoutes].map(
  (route) => ({
    route,
    pattern: new RegExp(`^${route.path.replaceAll('*', '([^/]+)')}/?$`),
  }),
);

const STATUSES = {
  Unknown: { status: 500, code: 2 },
  InvalidArgument: { status: 400, code: 3 },
  NotFound: { status: 404, code: 5 },
  Unimplemented: { status: 501, code: 12 },
};

function refusal(name: keyof typeof STATUSES, message: string): Reply {
  const { status, code } = STATUSES[name];
  return { status, json: { code, message, details: [] } };
}

/** The routes of the SDK's REST gateway that wallets use. */
export function answerRest(chain: Chain, request: HttpRequest): Reply | undefined {
  for (const { route, pattern } of ROUTES) {
    const match = pattern.exec(request.path);
    if (!match || route.method !== request.method) continue;
    if (route.query && !chain.router.query(route.query)) continue;
    try {
      const segments = match.slice(1).map(decodeURIComponent);
      return { status: 200, json: route.answer(chain, request, ...segments) };
    } catch (error) {
      if (error instanceof StatusError) return refusal(error.status, error.description);
      if (error instanceof ChainError) return refusal('Unknown', error.message);
      if (error instanceof HttpError) return refusal('InvalidArgument', error.message);
      if (error instanceof URIError) {
        return refusal('InvalidArgument', 'the path has a % escape that is not UTF-8');
      }
      throw error;
    }
  }
  const isGatewayPath = /^\/(cosmos|cosmwasm|ibc|d)\//.test(request.path);
  return isGatewayPath ? refusal('Unimplemented', 'Not Implemented') : undefined;
}
