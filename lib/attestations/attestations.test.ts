import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { LOCAL_ACCOUNTS, LOCAL_ATTESTATORS } from '@/config/local-accounts';
import { Rpc } from '@/lib/chain/rpc';
import { testWorld } from '@/lib/testing/world';
import { toBase64 } from '@/lib/text/bytes';
import { execute } from '@/lib/tx/message';
import { review } from '@/lib/tx/review';
import { unattendedSender } from '@/lib/tx/sender';
import { builtInWallet, publishedKey } from '@/lib/wallet/built-in';
import { transferMessage, visit } from '@/localnet/testing/interchain';
import { checkTransaction } from './check';
import { toAttestedData } from './data';
import { describer } from './describe';
import { readHead } from './head';
import { attestationKey } from './key';
import { attest, createClient, registerAttestator, setOwner, setPower } from './messages';
import { latestUpdates, readClients, readPending, verifyPacket } from './queries';
import { HEARTBEAT_BLOCKS } from './sidecar/plan';
import { Sidecar } from './sidecar/sidecar';

const world = testWorld({ seeded: ['attestations'] });
const rpcs = () => Rpc.ofNetwork(world.network());
const contract = () => world.chain().contracts.attestation;
const venue = () => ({ chainId: world.chain().chainId, contract: contract() });
const ownerWallet = builtInWallet(LOCAL_ACCOUNTS[0]);
const owner = () => unattendedSender(world.rpc(), ownerWallet);

async function attestator(position: number, rpc = rpcs()[0]) {
  const account = LOCAL_ATTESTATORS[position];
  const wallet = builtInWallet(account);
  const key = attestationKey(await publishedKey(account.mnemonic, rpc.chain.coinType), venue());
  const { address } = await wallet.account(rpc.chain);
  const lines = [];
  const sidecar = new Sidecar({ rpc, key, wallet, report: (line) => lines.push(line) });
  const signed = (data) => ({ attestator: address, signature: key.sign(data) });
  return { address, key, lines, signed, round: () => sidecar.round() };
}

/** Sidecars that have just started, one after another. */
async function rounds(...positions: number[]) {
  for (const position of positions) expect(await (await attestator(position)).round()).toBe(true);
}

/** Client 1 is the seeded one. */
const client = async (id = 1) => (await readClients(world.rpc(), contract()))[id - 1];

async function sendPackets(count = 1) {
  const halley = await visit(world, 1);
  const { channel_id: sourceChannel } = await client();
  const timeoutHeight = { revisionNumber: 1n, revisionHeight: 10n ** 12n };
  const fields = { amount: 1n, denom: 'uhal', receiver: (await owner()).address };
  const message = transferMessage(halley.address, { ...fields, sourceChannel, timeoutHeight });
  const fee = { gas: '30000000', amount: [{ denom: 'uhal', amount: '750000' }] };
  const sent = await halley.client.signAndBroadcast(
    halley.address,
    Array(count).fill(message),
    fee,
  );
  expect(sent.code).toBe(0);
  return { halley, hash: sent.transactionHash, height: BigInt(sent.height) };
}

async function verdicts(hash: string) {
  const { packets } = await checkTransaction(world.rpc(), contract(), rpcs(), hash);
  return [...new Set(packets.map(({ answers }) => answers[0].verdict))];
}

test('two of three attest the very commitment that the chain has stored', async () => {
  await world.pauseRelayer(true);
  const { halley, hash } = await sendPackets();
  const { channel_id } = await client();
  const { commitment } = await halley.query.ibc.channel.packetCommitment('transfer', channel_id, 1);
  await rounds(0);
  expect(await verdicts(hash)).toEqual(['not_yet']);
  await rounds(1);
  const found = await verifyPacket(world.rpc(), contract(), 1, { sequence: 1n, commitment });
  expect(found.verdict).toBe('attested');
  await world.pauseRelayer(false);
});

test('a late third adds its signature, and then all are idle', async () => {
  await rounds(2);
  const [latest] = await latestUpdates(world.rpc(), contract(), 1, 1);
  expect(latest.signers).toHaveLength(3);
  const idle = await attestator(0);
  await idle.round();
  expect(idle.lines).toEqual([]);
});

test('sidecars that look at different times agree, across a jump in time', async () => {
  const first = await sendPackets();
  await rounds(0);
  await world.advance(90 * 86_400);
  const second = await sendPackets(2);
  await rounds(2);
  expect([await verdicts(first.hash), await verdicts(second.hash)]).toEqual([
    ['attested'],
    ['not_yet'],
  ]);
  await rounds(1);
  expect(await verdicts(second.hash)).toEqual(['attested']);
  expect(await readPending(world.rpc(), contract(), 1)).toEqual([]);
});

test('a block with more packets than an update holds is spread over two', async () => {
  const { hash, height } = await sendPackets(101);
  await world.advance(5);
  await rounds(0, 1, 0, 1);
  expect(await verdicts(hash)).toEqual(['attested']);
  const updates = await latestUpdates(world.rpc(), contract(), 1, 2);
  expect(updates).toMatchObject([
    { height: height + 1n, packets: 1 },
    { height, packets: 100 },
  ]);
});

test('a quiet channel gets one heartbeat, which a rise in power settles', async () => {
  const before = await client();
  await world.advance(86_400);
  const first = await attestator(0);
  await first.round();
  expect(await client()).toEqual(before);

  const { address, send } = await owner();
  await send([setPower(contract(), address, first.address, 2)]);
  await first.round();
  await send([setPower(contract(), address, first.address, 1)]);
  const after = await client();
  expect(after.latest_height).toBeGreaterThan(before.latest_height);
  expect(after.latest_height % HEARTBEAT_BLOCKS).toBe(0n);
  expect(after.next_sequence).toBe(before.next_sequence);
});

test('a chain that is missing is reported once, and nothing is signed', async () => {
  const alone = await attestator(0, world.rpc());
  expect([await alone.round(), await alone.round()]).toEqual([false, false]);
  expect(alone.lines).toEqual([expect.stringContaining('has no chain halley-1')]);
});

async function nextData(id = 1) {
  const { chain_id, latest_height, latest_timestamp } = await client(id);
  const height = latest_height + 1n;
  return { chainId: chain_id, clientId: id, height, time: latest_timestamp, packets: [] };
}

const updateClient = (sender: string, data, signers) =>
  execute(contract(), sender, {
    update_client: {
      attested_data: toAttestedData(data),
      signatures: signers.map(({ address, key }) => ({
        attestator_id: address,
        signature: toBase64(key.sign(data)),
      })),
    },
  });

test('each refusal has a plain reason', async () => {
  const [one, two, data] = await Promise.all([attestator(0), attestator(1), nextData()]);
  const { account, address: me } = await world.person();
  const stranger = attestationKey(randomBytes(32), venue());
  const refusals = [
    [updateClient(me, data, [one]), 'less power than the client requires'],
    [updateClient(me, data, [one, one]), 'cannot be counted twice'],
    [updateClient(me, data, [one, { ...two, key: stranger }]), 'not that attestator’s'],
    [updateClient(me, { ...data, height: data.height - 2n }, [one, two]), 'already reached'],
    [registerAttestator(contract(), me, one.key.registrationFor(me)), 'has this key'],
    [registerAttestator(contract(), me, stranger.registrationFor(one.address)), 'another account'],
    [setPower(contract(), me, one.address, 5), 'Only the contract’s owner'],
  ] as const;
  for (const [message, words] of refusals) {
    expect(await review(world.rpc(), account, { messages: [message] })).toMatchObject({
      problem: { cause: expect.stringContaining(words) },
    });
  }
});

test('every message is described', async () => {
  const [one, data] = await Promise.all([attestator(0), nextData()]);
  const me = one.address;
  const ids = { chainId: 'far-1', port: 'transfer', channelId: 'channel-0' };
  const described = await Promise.all(
    [
      registerAttestator(contract(), me, one.key.registrationFor(me)),
      setPower(contract(), me, me, 4),
      createClient(contract(), me, { ...ids, firstSequence: 1n, requiredPower: 1 }),
      setOwner(contract(), me, me),
      attest(contract(), me, data, one.signed(data)),
      updateClient(me, data, [one]),
    ].map(({ value }) =>
      describer.describe(
        { ...value, msg: JSON.parse(Buffer.from(value.msg).toString()) },
        { rpc: world.rpc(), history: [] },
      ),
    ),
  );
  expect(new Set(described.map(({ title }) => title)).size).toBe(6);
  expect(described[1].rows).toContainEqual({ label: 'Power', text: '1 → 4' });
  expect(described[2].warnings).toEqual([expect.stringContaining('no majority of 3')]);
});

test('an honest sidecar freezes a client that accepted a false packet', async () => {
  const { chain_id: chainId, port_id: port, channel_id: channelId } = await client();
  const { address, send } = await owner();
  const { nextSequence, height } = await readHead(rpcs()[1], { port, channelId });
  const ids = { chainId, port, channelId, firstSequence: nextSequence };
  await send([createClient(contract(), address, { ...ids, requiredPower: 1 })]);

  const packet = { sequence: nextSequence, commitment: new Uint8Array(32) };
  const lie = { ...(await nextData(2)), height, packets: [packet] };
  await send([attest(contract(), address, lie, (await attestator(0)).signed(lie))]);
  const verdict = async () => (await verifyPacket(world.rpc(), contract(), 2, packet)).verdict;
  expect(await verdict()).toBe('attested');

  await rounds(1);
  expect((await client(2)).frozen_height).toBe(height);
  expect(await verdict()).toBe('frozen');
});
