import type { LinkedSeed, Recipe, Remote } from '@/lib/deploy/recipe';
import { until } from '@/lib/deploy/until';
import { createPoll, pollsRecipe } from '@/lib/polls';
import { connectHost, hostFor, openHostChannel, voteRemotely } from './messages';
import { hostName } from './names';
import { recipe } from './recipe';
import { readHosts } from './registry';
import { listSent } from './sent';

const POLL = {
  id: 'comet-probe',
  question: 'What should the probe do when it meets the comet?',
  options: ['Fly by', 'Orbit', 'Land'],
};

const VOTES = ['Land', 'Orbit'];

export const remoteRecipe: Recipe = [...pollsRecipe, ...recipe];

/** The far side first, so that it knows this one when the handshake arrives. */
export const join: LinkedSeed = async ({ rpc, accounts: [owner], addressOf, remote }) => {
  const [farOwner] = remote.accounts;
  if (!owner || !farOwner) return;
  const [here, there] = await Promise.all([hostFor(remote.rpc, rpc), hostFor(rpc, remote.rpc)]);
  await farOwner.send([
    connectHost(there.address, farOwner.address, here),
    createPoll(remote.addressOf('polls'), farOwner.address, POLL),
  ]);
  const client = addressOf('ibcClient');
  await owner.send([
    connectHost(client, owner.address, there),
    ...openHostChannel(client, owner.address, there),
  ]);
};

async function isOpen({ rpc, addressOf }: Remote) {
  const hosts = await readHosts(rpc, addressOf('ibcClient'));
  return hosts.some(({ channelId }) => channelId !== null);
}

export const linkedSeed: LinkedSeed = async (home) => {
  const { rpc, accounts, addressOf, remote } = home;
  await until('Opening the modules’ channel', async () => (await isOpen(remote)) && isOpen(home));
  const to = { module: addressOf('remotePolls'), hostChain: hostName(remote.rpc.chain) };
  await Promise.all(
    VOTES.map(async (option, position) => {
      const voter = accounts[position];
      await voter?.send([voteRemotely({ ...to, sender: voter.address }, POLL.id, option)]);
    }),
  );
  await until('Relaying the remote votes', async () => {
    const { items } = await listSent(rpc, addressOf('ibcClient'));
    return items.every(({ outcome }) => outcome !== null);
  });
};
