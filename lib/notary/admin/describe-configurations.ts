import * as v from 'valibot';
import { wholeNumber } from '@/lib/chain/schemas';
import type { ContractCall, DescribeContext } from '@/lib/tx/describer';
import type { Row } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';
import { readChecks } from '../checks';
import { readConfiguration, readSettings, ROLES, type Configuration } from '../queries';
import { routeName } from '../routes';
import { exactCriteria, routeRows } from './route-review';
import { CHECK_NAMES } from './words';

const route = v.nullish(
  v.pipe(
    v.strictObject({
      app_addr: v.string(),
      route_id: wholeNumber,
      additional_requirements: v.optional(exactCriteria, null),
    }),
    v.transform((sent) => ({
      app: sent.app_addr,
      id: sent.route_id,
      extra: sent.additional_requirements,
    })),
  ),
  null,
);

const routes = { caller_route_and_additional_req: route, asset_route_and_additional_req: route };

const notaryInfo = v.strictObject({
  notary_info_admin: v.string(),
  notarised_asset_id: wholeNumber,
  ...routes,
});

const notary_info_id = wholeNumber;

/** What a configuration will check once the message has run. */
async function outcome(configuration: Configuration, call: ContractCall, { rpc }: DescribeContext) {
  const settings = await readSettings(rpc, call.contract);
  const { checks, assurance } = await readChecks(rpc, settings, configuration);
  const type = settings.assetTypes.find(({ id }) => id === configuration.assetType);
  const checkRows = ROLES.flatMap((role): Row[] => {
    const ref = configuration[role];
    const found = checks.find((check) => check.role === role)?.route;
    return [
      { label: CHECK_NAMES[role], text: ref ? routeName(ref) : 'None' },
      ...(found ? routeRows(found) : []),
    ];
  });
  const others = checks.flatMap(({ role, route: found }) =>
    found && found.admin !== configuration.admin
      ? [`The ${role} route belongs to ${found.admin}, who can change whom it trusts at any time.`]
      : [],
  );
  const marked = `Its records will be marked “${assurance.title}”.`;
  return {
    rows: [
      { label: 'Asset type', text: type?.name ?? String(configuration.assetType) },
      ...checkRows,
    ],
    warnings: [...(assurance.tone === 'good' ? [] : [marked]), ...others],
  };
}

export const describeConfigurations = oneOf<ContractCall>(
  variant(
    'register_notary_info',
    { asset_type_id: wholeNumber, notary_info: v.nullish(notaryInfo), ...routes },
    async ({ asset_type_id: assetType, notary_info: info, ...outer }, call, context) => {
      const admin = info?.notary_info_admin ? info.notary_info_admin : call.sender;
      const caller =
        outer.caller_route_and_additional_req ?? info?.caller_route_and_additional_req ?? null;
      const asset =
        outer.asset_route_and_additional_req ?? info?.asset_route_and_additional_req ?? null;
      const { rows, warnings } = await outcome(
        { id: 0, admin, assetType, caller, asset },
        call,
        context,
      );
      return {
        title: 'Register a configuration',
        rows: [{ label: 'Admin', address: admin }, ...rows],
        warnings,
      };
    },
  ),
  variant(
    'update_verifier_routes',
    { notary_info_id, ...routes },
    async (fields, call, context) => {
      const title = `Change the routes of configuration ${fields.notary_info_id}`;
      const before = await readConfiguration(context.rpc, call.contract, fields.notary_info_id);
      if (!before) return { title, rows: [] };
      const caller = fields.caller_route_and_additional_req ?? before.caller;
      const asset = fields.asset_route_and_additional_req ?? before.asset;
      return { title, ...(await outcome({ ...before, caller, asset }, call, context)) };
    },
  ),
  variant('update_admin', { notary_info_id, new_admin: v.string() }, (fields) => ({
    title: `Hand over configuration ${fields.notary_info_id}`,
    rows: [{ label: 'New admin', address: fields.new_admin }],
    warnings: [
      'It takes effect at once, and only the new admin can hand it back. Records that are already made keep their own admin.',
    ],
  })),
  variant('remove_notary_info', { notary_info_id }, (fields) => ({
    title: `Remove configuration ${fields.notary_info_id}`,
    rows: [{ label: 'Its records', text: 'Stay, with their life cycles' }],
    warnings: [
      'Its number cannot be used again. A configuration that replaces it will accept its documents a second time.',
    ],
  })),
);
