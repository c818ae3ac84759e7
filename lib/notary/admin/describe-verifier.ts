import * as v from 'valibot';
import { wholeNumber } from '@/lib/chain/schemas';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import type { Row } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';
import { readRoute, type Route } from '../routes';
import { readApp } from './apps';
import { allRevoked, serialsText } from './revocations';
import { requirementsSchema, routeRows, routeWarnings } from './route-review';
import { VERIFIER_ERRORS } from './verifier-errors';

type Rules = Pick<Route, 'issuers' | 'criteria'>;

const app_addr = v.string();
const route_id = wholeNumber;

const appRow = (address: string): Row => ({ label: 'App', address });

const STOPS = 'Nothing can be notarised under a configuration that names';

/** The verifier keeps a route's revocations inside it, so they go when it is replaced. */
function droppedWarnings(before: Route | null, after: Rules | null): string[] {
  const staying = new Set(after ? allRevoked(after) : []);
  const dropped = before ? allRevoked(before).filter((serial) => !staying.has(serial)) : [];
  if (!before || dropped.length === 0) return [];
  const when = after ? 'They will pass again' : 'They will pass if the route is made again';
  return [`Route ${before.id} drops the revocation of ${serialsText(dropped)}. ${when}.`];
}

function distrustWarnings(before: Route | null, after: Rules): string[] {
  return (before?.issuers ?? []).flatMap(({ name, x }) => {
    const now = after.issuers.find((issuer) => issuer.name === name);
    if (now?.x === x) return [];
    return now
      ? [`${name} gets another key. Credentials signed with its old one will no longer pass.`]
      : [`Credentials from ${name} will no longer pass.`];
  });
}

const register = variant(
  'register',
  { app_addr, requests: v.array(v.strictObject({ route_id, requirements: requirementsSchema })) },
  (fields, call: ContractCall) => ({
    title: 'Register an app with its routes',
    rows: [
      appRow(fields.app_addr),
      { label: 'Admin, for good', address: call.sender },
      ...fields.requests.flatMap((request) => [
        { label: 'Route', text: String(request.route_id) },
        ...routeRows(request.requirements),
      ]),
    ],
    warnings: fields.requests.flatMap((each) => routeWarnings(each.route_id, each.requirements)),
  }),
);

const update = variant(
  'update',
  { app_addr, route_id, route_criteria: v.nullish(requirementsSchema, null) },
  async ({ app_addr: app, route_id: id, route_criteria: after }, call: ContractCall, { rpc }) => {
    const before = await readRoute(rpc, call.contract, { app, id });
    const dropped = droppedWarnings(before, after);
    if (!after) {
      const warnings = [`${STOPS} this route.`, ...dropped];
      return { title: `Remove route ${id}`, rows: [appRow(app)], warnings, canChange: true };
    }
    return {
      title: `${before ? 'Change' : 'Add'} route ${id}`,
      rows: [appRow(app), ...routeRows(after)],
      warnings: [...dropped, ...distrustWarnings(before, after), ...routeWarnings(id, after)],
      canChange: true,
    };
  },
);

const deregister = variant(
  'deregister',
  { app_addr },
  async (fields, call: ContractCall, { rpc }) => {
    const { routes = [] } = (await readApp(rpc, call.contract, fields.app_addr)) ?? {};
    return {
      title: 'Deregister an app',
      rows: [
        appRow(fields.app_addr),
        { label: 'Routes removed', text: routes.map(({ id }) => id).join(', ') || 'None' },
      ],
      warnings: [
        `${STOPS} one of its routes.`,
        ...routes.flatMap((route) => droppedWarnings(route, null)),
      ],
      canChange: true,
    };
  },
);

const serials = v.array(wholeNumber);

const updateRevocationList = variant(
  'update_revocation_list',
  { app_addr, request: v.strictObject({ route_id, revoke: serials, unrevoke: serials }) },
  ({ app_addr: app, request: { route_id: id, revoke, unrevoke } }) => {
    const changes = [
      { label: 'Revoke', list: revoke },
      { label: 'Reinstate', list: unrevoke },
    ].filter(({ list }) => list.length > 0);
    const [only, other] = changes;
    const what = only?.list.length === 1 ? 'a credential' : 'credentials';
    return {
      title: only && !other ? `${only.label} ${what}` : 'Change a revocation list',
      rows: [
        ...changes.map(({ label, list }) => ({ label, text: list.join(', ') })),
        { label: 'On route', text: String(id) },
        appRow(app),
      ],
    };
  },
);

export const describer: ContractDescriber = {
  errors: VERIFIER_ERRORS,
  describe: oneOf<ContractCall>(register, update, deregister, updateRevocationList),
};
