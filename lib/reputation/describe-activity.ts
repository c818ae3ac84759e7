import * as v from 'valibot';
import { fromCoin } from '@/lib/amount/amount';
import { balanceOf } from '@/lib/chain/balances';
import { unanswered } from '@/lib/chain/errors';
import { identifyContract } from '@/lib/chain/identify-contract';
import type { Rpc } from '@/lib/chain/rpc';
import { formatDuration } from '@/lib/text/duration';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import { oneOf, variant } from '@/lib/tx/variants';
import * as activities from './activities';
import { criterionRows } from './criterion';
import { addressesOn, readDid } from './dids';
import { ACTIVITY_ERRORS } from './errors';
import { MANAGE_PAGE, profilePath } from './paths';

const text = v.string();
const DEFAULT_TIMEOUT_SECONDS = 600;

const WARNINGS = {
  unregistered: 'This activity is not registered with the network’s manager, so it earns nothing.',
  tooPoor: 'No linked address holds enough, so this will be recorded as not met.',
  replaces: 'This drops the channel that is in use. Checks that are under way will fail.',
  foreignProxy:
    'Orrery could not confirm that this is its own proxy. A proxy’s word alone decides who earns the points.',
};

async function isTooPoor(
  rpc: Rpc,
  { manager, criterion }: activities.ActivityConfig,
  didId: string,
) {
  if (!('coins' in criterion)) return false;
  const { units, asset } = fromCoin(rpc.chain, criterion.coins.minimum);
  const did = await readDid(rpc, manager, didId);
  const addresses = did ? addressesOn(did, rpc.chain.chainId) : [];
  const balances = await Promise.all(addresses.map((address) => balanceOf(rpc, address, asset)));
  return balances.every((balance) => balance.units < units);
}

const params = v.strictObject({
  ibc_channel: v.nullish(text),
  timeout_seconds: v.nullish(v.number()),
});

const perform = variant(
  'perform_activity',
  { did_id: text, activity_params: params },
  async ({ did_id: didId, activity_params: given }, { contract }: ContractCall, { rpc }) => {
    const manager = rpc.chain.contracts.activityManager;
    const [config, listed] = await Promise.all([
      activities.readConfig(rpc, contract).catch(unanswered),
      manager ? activities.listActivities(rpc, manager).catch(unanswered) : undefined,
    ]);
    const activity = listed?.find(({ id }) => id === contract);
    const seconds =
      given.timeout_seconds ?? (config && activities.remoteOf(config) && DEFAULT_TIMEOUT_SECONDS);
    const willFail = config && (await isTooPoor(rpc, config, didId).catch(unanswered));
    return {
      title: activity ? `Check “${activity.name}”` : 'Check an activity',
      rows: [
        { label: 'DID', text: didId },
        activity
          ? { label: 'Points if met', text: activity.score.toLocaleString('en-US') }
          : { label: 'Activity', address: contract },
        ...(config ? criterionRows(rpc, config.criterion) : []),
        ...(given.ibc_channel ? [{ label: 'Channel', text: given.ibc_channel }] : []),
        ...(seconds ? [{ label: 'Times out after', text: formatDuration(seconds * 1000) }] : []),
      ],
      warnings: [
        ...(listed && !activity ? [WARNINGS.unregistered] : []),
        ...(willFail ? [WARNINGS.tooPoor] : []),
      ],
      link: { label: 'Open the profile', href: profilePath(didId) },
    };
  },
);

const connect = variant(
  'connect_proxy',
  { connection_id: text, proxy: text },
  async ({ connection_id: connection, proxy }, { contract }: ContractCall, { rpc }) => {
    const config = await activities.readConfig(rpc, contract).catch(unanswered);
    const far = rpc.peer(activities.remoteOf(config ?? null)?.chain_id ?? '');
    const code = far && (await identifyContract(far, 'proxy', proxy).catch(() => undefined));
    return {
      title: 'Connect an activity to its proxy',
      rows: [
        { label: 'Activity', address: contract },
        { label: 'Proxy', address: proxy },
        { label: 'Connection', text: connection },
      ],
      warnings: [
        ...(code?.artifact === 'activity_proxy' ? [] : [WARNINGS.foreignProxy]),
        ...(config?.link?.is_open ? [WARNINGS.replaces] : []),
      ],
      link: MANAGE_PAGE,
    };
  },
);

const creationSchema = v.strictObject({
  settings: v.strictObject({ manager: text, name: text, description: text, score: text }),
  criterion: activities.criterionSchema,
});

export const describer: ContractDescriber = {
  errors: ACTIVITY_ERRORS,
  describe: oneOf(perform, connect),
  describeCreation({ msg }, { rpc }) {
    if (!v.is(creationSchema, msg)) return undefined;
    const { manager, name, description, score } = msg.settings;
    return {
      title: `Create the activity “${name}”`,
      rows: [
        { label: 'Description', text: description },
        { label: 'Points', text: score },
        ...criterionRows(rpc, msg.criterion),
        { label: 'Manager', address: manager },
      ],
    };
  },
};
