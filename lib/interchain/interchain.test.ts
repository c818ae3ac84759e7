import { expect, test } from 'vitest';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { describeAction } from '@/lib/actions/describe';
import { executeContract, vote } from '@/lib/actions/messages';
import { Rpc } from '@/lib/chain/rpc';
import { deploy } from '@/lib/deploy/deploy';
import { readProgress } from '@/lib/ibc/progress';
import { routesFrom } from '@/lib/ibc/routes';
import { readArtifact } from '@/lib/testing/read-artifact';
import { testWorld } from '@/lib/testing/world';
import { review } from '@/lib/tx/review';
import { unattendedSender } from '@/lib/tx/sender';
import { builtInWallet } from '@/lib/wallet/built-in';
import { connect } from '@/localnet/testing/client';
import { abilitiesOf } from './abilities';
import { readController } from './controller';
import { readHandshake, stepsDone } from './handshake';
import { listPackets } from './history';
import { sendActions } from './messages';
import { controllerRecipe, readConnection } from './recipe';

const world = testWorld();
const SETTLING = { timeout: 20_000, interval: 100 };

test.each([
  ['0.20.0', 'proto3', 8, true, 'option'],
  ['0.5.0', 'proto3', 8, true, 'vote'],
  ['0.5.0', 'proto3json', 6, true, 'vote'],
  ['0.4.2', 'proto3', 8, false, 'vote'],
  ['0.2.0', 'proto3json', 0, false, 'vote'],
  [undefined, 'proto3', 0, false, 'vote'],
])('version %s with %s offers %i actions', (version, encoding, count, canClose, voteField) => {
  const abilities = abilitiesOf({ version, account: { encoding } });
  expect(abilities).toMatchObject({ canClose, voteField });
  expect(abilities.actions).toHaveLength(count);
  expect(abilities.actions.includes('raw')).toBe(count === 8);
});

test('an action with a field that would not be shown is not called clear', () => {
  const send = { to_address: 'you', amount: [{ denom: 'uorr', amount: '1500000' }] };
  expect(describeAction(world.rpc(), { bank: { send } })).toEqual({
    text: 'Send 1.5 ORR to you',
    isClear: true,
  });
  expect(describeAction(world.rpc(), { bank: { send: { ...send, also: 1 } } }).isClear).toBe(false);
});

test('an account waits for its handshake, calls a contract, and lists each result', async () => {
  const [rpc] = Rpc.ofNetwork(world.network());
  const [route] = routesFrom(rpc);
  const host = route.destination;
  const wallet = builtInWallet(LOCAL_ACCOUNTS[0]);
  const { address: owner, send } = await unattendedSender(rpc, wallet);
  const recipe = controllerRecipe(await readConnection(rpc, route), false);
  const deployment = {
    features: [{ title: '', recipe: async () => ({ recipe }) }],
    deployer: owner,
    admin: undefined,
    name: '',
  };

  await world.pauseRelayer(true);
  const { icaController: address } = await deploy(rpc, deployment, { send, readArtifact });
  const done = async () => stepsDone(await readHandshake(rpc, await readController(rpc, address)));
  const batch = (...messages) =>
    sendActions(address, owner, { host, messages, memo: '', timeoutMs: 600_000 }).build();
  expect(await done()).toBe(1);
  const early = await review(rpc, await wallet.account(rpc.chain), {
    messages: await batch(vote('option', 1, 'yes')),
  });
  expect(early.problem.cause).toMatch(/handshake has not ended/);
  await world.pauseRelayer(false);
  await expect.poll(done, SETTLING).toBe(4);

  const remote = await connect(host.chain.rpc[0], 0, 'direct', 'halley');
  const fee = { amount: [{ denom: 'uhal', amount: '200000' }], gas: '5000000' };
  const { codeId } = await remote.client.upload(
    remote.address,
    await readArtifact('polls.wasm'),
    fee,
  );
  const { contractAddress: polls } = await remote.client.instantiate(
    remote.address,
    codeId,
    {},
    'polls',
    fee,
  );
  const question = '{"create_poll":{"poll_id":"far","question":"Ça va? 🪐","options":["a","b"]}}';
  await send(await batch(executeContract(polls, question, undefined)));
  await send(await batch(vote('option', 1, 'yes')));

  const { items } = await listPackets(rpc, address);
  expect(items.map(({ title }) => title)).toEqual(['Vote', 'Execute Contract']);
  const results = () => Promise.all(items.map(({ packet }) => readProgress(rpc, packet)));
  await expect.poll(results, SETTLING).toMatchObject([
    { arrival: 'rejected', ending: 'acknowledged', reason: expect.stringMatching(/govern/) },
    { arrival: 'accepted', ending: 'acknowledged' },
  ]);
  const { poll } = await remote.client.queryContractSmart(polls, { poll: { poll_id: 'far' } });
  expect(poll).toMatchObject({
    creator: (await readController(rpc, address)).account.address,
    question: 'Ça va? 🪐',
  });
});
