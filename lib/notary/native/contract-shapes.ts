import * as v from 'valibot';
import { wholeNumber } from '@/lib/chain/schemas';
import { VERIFIER_TYPE, type RouteAndAdditionalReq } from './layouts';
import type { NotaryInfo } from './types';
import type { ValueOf } from './wire';

// Routes and configurations are the values whose shape differs between the two forms.

export function toContractId(id: string): number {
  if (!Number.isSafeInteger(Number(id))) throw new Error(`the id ${id} is too large`);
  return Number(id);
}

/** Parses the contract's route into the native one. */
export const nativeRouteSchema = v.nullish(
  v.pipe(
    v.strictObject({
      app_addr: v.string(),
      route_id: wholeNumber,
      additional_requirements: v.nullish(v.string()),
    }),
    v.transform(({ app_addr, route_id, additional_requirements }) => ({
      route: { app_addr, verifier_type: VERIFIER_TYPE, route_id },
      additional_req: additional_requirements,
    })),
  ),
);

export const nativeRoutes = {
  caller_route_and_additional_req: nativeRouteSchema,
  asset_route_and_additional_req: nativeRouteSchema,
};

/** Parses the contract's configuration into the native one. */
export const nativeInfoSchema = v.strictObject({
  notary_info_admin: v.string(),
  notarised_asset_id: wholeNumber,
  ...nativeRoutes,
});

export function toContractRoute(native: ValueOf<typeof RouteAndAdditionalReq> | null) {
  if (!native) return null;
  const { route, additional_req } = native;
  // Taking either for no route would switch a check off that was asked for.
  if (!route) throw new Error('additional requirements need a route');
  if (route.verifier_type !== VERIFIER_TYPE) {
    throw new Error(`the verifier type must be ${VERIFIER_TYPE}`);
  }
  return {
    app_addr: route.app_addr,
    route_id: toContractId(route.route_id),
    ...(additional_req !== '' && { additional_requirements: additional_req }),
  };
}

export function toContractInfo(info: ValueOf<typeof NotaryInfo>) {
  return {
    notary_info_admin: info.notary_info_admin,
    notarised_asset_id: toContractId(info.notarised_asset_id),
    caller_route_and_additional_req: toContractRoute(info.caller_route_and_additional_req),
    asset_route_and_additional_req: toContractRoute(info.asset_route_and_additional_req),
  };
}
