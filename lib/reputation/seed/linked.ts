import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import type { LinkedSeed, Recipe } from '@/lib/deploy/recipe';
import { until } from '@/lib/deploy/until';
import { DAY_MS } from '@/lib/text/time';
import { builtInWallet } from '@/lib/wallet/built-in';
import { signText } from '@/lib/wallet/sign-text';
import { listActivities, readConfig, remoteOf } from '../activities';
import { readConsentText } from '../consent';
import { createDid, linkAddress, performActivity } from '../messages';
import { recipe as proxyRecipe } from '../proxy-recipe';
import { readStanding } from '../standing';
import { didIdFor } from '../subject';
import { handOutHoldings, holdingsRecipe } from './holdings';

export { join } from './join';

export const remoteRecipe: Recipe = [...proxyRecipe, ...holdingsRecipe];

/** The first two accounts get DIDs and try every activity. The rest are left to do it themselves. */
export const linkedSeed: LinkedSeed = async ({ rpc, accounts, addressOf, remote }) => {
  const manager = addressOf('activityManager');
  const activities = (await listActivities(rpc, manager)).map(({ id }) => id);
  const readConfigs = () => Promise.all(activities.map((id) => readConfig(rpc, id)));
  // On a network that has been in use, `join` may have been given up.
  if (!(await readConfigs()).some(remoteOf)) return;

  await handOutHoldings(rpc, remote);
  await until('Opening the activities’ channels', async () =>
    (await readConfigs()).every((config) => !remoteOf(config) || config?.link?.is_open),
  );

  const { chain } = remote.rpc;
  const members = LOCAL_ACCOUNTS.slice(0, 2).map(async (local, position) => {
    const [member, far] = [accounts[position], remote.accounts[position]];
    if (!member || !far) return;
    const didId = didIdFor(member.address);
    const account = { chainId: chain.chainId, address: far.address };
    const consent = await readConsentText(rpc, manager, didId, account);
    const signature = await signText(builtInWallet(local), chain, far.address, consent);
    await member.send([
      createDid(manager, member.address),
      linkAddress(manager, member.address, account, signature),
      ...activities.map((id) => performActivity(id, member.address, didId, DAY_MS)),
    ]);
    await until('Checking the activities', async () => {
      const standings = await Promise.all(activities.map((id) => readStanding(rpc, id, didId)));
      return standings.every(({ state }) => state !== 'checking');
    });
  });
  await Promise.all(members);
};
