import { collectPages } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { listConfigurations, readSettings, ROLES, type Role } from './queries';
import { readRoute, routeName, type Route, type RouteId } from './routes';

/** Anyone can add configurations, so only the oldest are looked at. */
const MOST_CONFIGURATIONS = 120;

export interface RouteInUse extends Route {
  verifier: string;
  role: Role;
  configurationIds: number[];
}

/** The routes that the notary's configurations name: where a credential is trusted or revoked. */
export async function readRoutesInUse(rpc: Rpc, notary: string): Promise<RouteInUse[]> {
  const [{ verifier }, configurations] = await Promise.all([
    readSettings(rpc, notary),
    collectPages((after?: string) => listConfigurations(rpc, notary, after), MOST_CONFIGURATIONS),
  ]);
  const uses = new Map<string, { ref: RouteId; role: Role; configurationIds: number[] }>();
  for (const configuration of configurations) {
    for (const role of ROLES) {
      const ref = configuration[role];
      if (!ref) continue;
      const name = `${role} ${routeName(ref)}`;
      const use = uses.get(name) ?? { ref, role, configurationIds: [] };
      use.configurationIds.push(configuration.id);
      uses.set(name, use);
    }
  }
  const routes = await Promise.all(
    [...uses.values()].map(async ({ ref, ...use }) => {
      const route = await readRoute(rpc, verifier, ref);
      return route ? [{ ...route, ...use, verifier }] : [];
    }),
  );
  return routes.flat();
}
