import type { IncomingMessage, ServerResponse } from 'node:http';
import { CALLER_CLAIM, publicKeyOf } from '@/lib/credentials';
import { API_PATH, CALLS, type Status } from '@/lib/mattr/api';
import { callHandlers } from './calls';
import { SYSTEM_CLOCK } from './clock';
import type { MattrConfig } from './config';
import { callbackSchema, Exchange } from './exchange';
import { Failure } from './failure';
import { readJson, requireJsonType, requireMethod, sendJson } from './http';
import type { Services } from './issuance';
import { clientOf, RateLimit } from './rate-limit';
import { Tenant } from './tenant';

/** Requests a minute that reach the tenant, from each client and from all of them. */
export const TENANT_LIMITS = { each: 30, total: 300 };

/** The same for those that the server answers from memory. */
const MEMORY_LIMITS = { each: 300, total: 60_000 };

type Route = (path: string, request: IncomingMessage, response: ServerResponse) => Promise<void>;

const notFound = (cause: string) => new Failure(404, { cause, nextStep: 'See docs/mattr.md.' });

function statusOf(config: MattrConfig | undefined): Status {
  if (!config) return { state: 'off' };
  const { tenantUrl, trustedIssuers, credentialType, claims, validDays, issuerKey } = config;
  return {
    state: 'on',
    tenant: new URL(tenantUrl).host,
    trustedIssuers,
    credentialType,
    claims: [CALLER_CLAIM, ...claims],
    validDays,
    issuingKey: { issuer: issuerKey.issuer, jwk: publicKeyOf(issuerKey) },
  };
}

function tenantRoutes(services: Services): Route {
  const exchange = new Exchange(services);
  const handlers = callHandlers(services, exchange);
  const tenantLimit = new RateLimit(TENANT_LIMITS, services.clock);
  const memoryLimit = new RateLimit(MEMORY_LIMITS, services.clock);

  return async (path, request, response) => {
    const [, kind, key = ''] = /^(callback|request)\/([\w-]+)$/.exec(path) ?? [];
    const handler = handlers.get(path);
    const client = clientOf(request, services.config.proxies);

    if (handler) {
      // These come first, so that another site cannot use up a visitor's allowance.
      requireMethod(request, response, 'POST');
      requireJsonType(request);
      (path === CALLS.outcome.path ? memoryLimit : tenantLimit).spend(client);
      sendJson(response, 200, await handler(request));
    } else if (kind === 'request') {
      requireMethod(request, response, 'GET');
      memoryLimit.spend(client);
      const url = exchange.requestUrl(key);
      if (!url) throw notFound('That request has been answered or has expired.');
      response.writeHead(302, { Location: url, 'Cache-Control': 'no-store' }).end();
    } else {
      // Callbacks all come from the tenant's address, and a secret works once, so none is limited.
      const isAwaited = kind === 'callback' && exchange.awaitsCallback(key);
      if (!isAwaited || !(await exchange.callback(key, await readJson(request, callbackSchema)))) {
        throw notFound('There is no such route.');
      }
      sendJson(response, 200, {});
    }
  };
}

const offRoute: Route = () => Promise.reject(notFound('MATTR is off on this site.'));

/** Answers everything below `API_PATH`. With no configuration there is only the status. */
export function mattrRoutes(
  config: MattrConfig | undefined,
  { clock = SYSTEM_CLOCK, log = (line: string) => console.error(line) } = {},
) {
  const route = config
    ? tenantRoutes({ config, tenant: new Tenant(config, clock), clock, log })
    : offRoute;

  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const [path = ''] = (request.url ?? '').slice(API_PATH.length).split('?');
    try {
      if (path === 'status') {
        requireMethod(request, response, 'GET');
        sendJson(response, 200, statusOf(config));
      } else {
        await route(path, request, response);
      }
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      if (error.status >= 500) log(`MATTR: ${error.problem.cause}`);
      if (error.retryAfterSeconds) response.setHeader('Retry-After', error.retryAfterSeconds);
      sendJson(response, error.status, { error: error.problem });
    }
  };
}
