import { chainName } from '@/config/network';
import { create } from '@/lib/deploy/messages';
import { planDeployment } from '@/lib/deploy/plan';
import { DEFAULT_DEPLOYMENT_NAME, type LinkedSeed, type Remote } from '@/lib/deploy/recipe';
import { connectProxy } from '../connect';
import { registerActivity } from '../messages';
import { activityRecipe } from '../new-activity';
import { POOL, sendPoolCoins } from './holdings';

function remoteActivities(manager: string, { rpc: { chain }, addressOf }: Remote) {
  const activities = [
    {
      name: 'Comet collector',
      description: `Own an NFT of the Comets collection on ${chainName(chain)}.`,
      score: '10',
      holding: { nft: { collection: addressOf('comets') } },
    },
    {
      name: 'Liquidity provider',
      description: `Have a position in the first pool on ${chainName(chain)}.`,
      score: '20',
      holding: { liquidity: { pools: addressOf('cometPools'), lp_denom: POOL } },
    },
  ];
  return activities.map(({ holding, ...settings }) =>
    activityRecipe(settings.name, {
      settings: { manager, ...settings },
      criterion: { remote: { chain_id: chain.chainId, holding } },
    }),
  );
}

/** Creates, registers and connects the two activities that ask the second chain, all at once. */
export const join: LinkedSeed = async ({ rpc, accounts: [owner], addressOf, remote }) => {
  const [receiver] = remote.accounts;
  if (!owner || !receiver) return;
  const { address } = owner;
  const manager = addressOf('activityManager');
  const recipe = remoteActivities(manager, remote);
  const deployment = {
    features: [{ title: 'Activities', recipe: () => Promise.resolve({ recipe }) }],
    deployer: address,
    admin: address,
    name: DEFAULT_DEPLOYMENT_NAME,
  };
  const plan = await planDeployment(rpc, deployment);
  const step = plan.steps.find((each) => each.kind === 'create');
  if (!step) return;

  const far = { chainId: remote.rpc.chain.chainId, proxy: remote.addressOf('activityProxy') };
  const setUp = await Promise.all(
    step.contracts.map(async ({ address: activity }) => [
      registerActivity(manager, address, activity),
      ...(await connectProxy(rpc, activity, address, far)),
    ]),
  );
  await owner.send([
    ...(create(deployment, step, plan) ?? []),
    ...setUp.flat(),
    await sendPoolCoins(rpc, remote, { sender: address, receiver: receiver.address }),
  ]);
};
