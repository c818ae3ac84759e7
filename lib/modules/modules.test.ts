import { describe, expect, it } from 'vitest';
import { Rpc } from '@/lib/chain/rpc';
import { until } from '@/lib/deploy/until';
import { openChannel } from '@/lib/ibc/open-channel';
import { readProgress } from '@/lib/ibc/progress';
import { readPoll } from '@/lib/polls';
import { builtInActor } from '@/lib/testing/actors';
import { testWorld } from '@/lib/testing/world';
import { fromBase64, fromJsonBytes } from '@/lib/text/bytes';
import { execute } from '@/lib/tx/message';
import { visit } from '@/localnet/testing/interchain';
import { dispatch, encodeJson, script } from '@/localnet/testing/probe';
import { findPacket } from './find-packet';
import { askForTally, manage, sendQuery, voteRemotely } from './messages';
import { hostName, REMOTE_POLLS } from './names';
import { readHosts } from './registry';
import { readCounterpart, readRemoteVote, readTally } from './remote-polls';
import { listSent, listSentBy, readSent } from './sent';
import { callbackText, meaningOf, statusOf } from './story';
import { burnerBytecode } from './testing/burner';

const world = testWorld({ seeded: ['polls', 'modules'] });
const POLL = 'comet-probe';

/** A built-in account that sends from one of the two chains to the other. */
async function side(position = 0, accountNumber = 0) {
  const rpcs = Rpc.ofNetwork(world.network());
  const [rpc, far] = [rpcs[position], rpcs[1 - position]];
  const { address, send, reviewOf } = await builtInActor(rpc, accountNumber);
  const { ibcClient: client, remotePolls: module } = rpc.chain.contracts;
  const newest = async () => (await listSent(rpc, client)).items[0].id;
  const ended = (id) =>
    until('Relaying', async () => {
      const sent = await readSent(rpc, client, id);
      return sent.outcome && sent;
    });
  return {
    ...{ rpc, far, client, module, address, send, newest, ended },
    to: { module, sender: address, hostChain: hostName(far.chain) },
    review: reviewOf,
    async relayed(message) {
      await send([message]);
      return ended(await newest());
    },
  };
}

const counts = ({ options }) => options.map(({ votes }) => votes);
const words = (sent) => statusOf(sent, 'Halley').text;

describe('across two chains', () => {
  it('is seeded with two votes that count as two, and a new vote moves one', async () => {
    const { rpc, far, client, module, address, to, relayed } = await side();
    expect(counts(await readTally(rpc, module, 'halley', POLL))).toEqual([0, 1, 1]);

    const sent = await relayed(voteRemotely(to, POLL, 'Orbit', { version: '1.0.0' }));
    const { title, sender, tally } = meaningOf(sent, rpc.chain);
    expect([title, sender]).toEqual([`A vote for “Orbit” in ${POLL}`, address]);
    expect(counts(tally)).toEqual([0, 2, 0]);
    expect(counts(await readPoll(far, far.chain.contracts.polls, POLL))).toEqual([0, 2, 0]);
    expect(callbackText(sent)).toBe('Delivered to the module');

    const counterpart = await readCounterpart(far, far.chain.contracts.ibcClient, 'latest');
    const ballot = { from: 'orrery', voter: address, pollId: POLL };
    expect(await readRemoteVote(far, counterpart, ballot)).toBe('Orbit');
    expect((await listSentBy(rpc, { client, module, sender: address })).items).toHaveLength(2);
    const { packet } = await findPacket(rpc, client, sent.id);
    expect(await readProgress(rpc, packet)).toMatchObject({ arrival: 'accepted' });
  });

  it('works from the other chain', async () => {
    const { rpc, to, relayed } = await side(1);
    const sent = await relayed(askForTally(to, 'pluto'));
    expect(counts(meaningOf(sent, rpc.chain).tally)).toEqual([3, 1, 1]);
  });

  it('warns of what the other chain will refuse, and brings its reason back in words', async () => {
    const { to, relayed, review } = await side();
    for (const [message, warning, reason] of [
      [voteRemotely(to, 'none', 'Land'), /no such poll/, /no poll with that link name/],
      [voteRemotely(to, POLL, 'Crash'), /no such option/, /has no such option/],
      [askForTally(to, POLL, { version: '2.0.0' }), /not registered/, /No module of that name/],
    ]) {
      expect((await review(message)).descriptions[0].warnings).toEqual([
        expect.stringMatching(warning),
      ]);
      expect(words(await relayed(message))).toMatch(reason);
    }
  });

  it('answers a query, and ends one that fails or never would', async () => {
    const { to, relayed } = await side();
    const halley = await visit(world, 1);
    const probe = await halley.deploy('probe');
    const smart = (contract_addr, msg) =>
      sendQuery(to, { wasm: { smart: { contract_addr, msg: encodeJson(msg) } } });

    const { outcome } = await relayed(smart(probe, { recurse: { depth: 2 } }));
    expect(fromJsonBytes(fromBase64(outcome.answered))).toBe(2);
    expect(words(await relayed(smart(probe, { loop: {} })))).toMatch(/more gas/);
    expect(words(await relayed(smart(halley.address, {})))).toMatch(/no contract at that address/);
  });

  it('keeps the result, and ends the packet, when a callback burns all its gas', async () => {
    const { rpc, client, address, send, newest, ended } = await side();
    const home = await visit(world, 0);
    const probe = await home.deploy('probe');
    const burner = { namespace: 'test', name: 'burner', version: '1.0.0' };
    const query = { staking: { bonded_denom: {} } };
    const ask = { ibc_query: { host_chain: 'halley', query, callback_info: { id: 'burn' } } };
    const call = { wasm: { execute: { contract_addr: client, msg: encodeJson(ask), funds: [] } } };

    await world.pauseRelayer(true);
    await send([
      manage(client, address, { register_module: { module: burner, address: probe } }),
      execute(probe, address, script(dispatch(call))),
    ]);
    const { codeId } = await home.client.upload(address, burnerBytecode(), home.fee);
    await home.client.migrate(address, probe, codeId, {}, home.fee);
    await world.pauseRelayer(false);

    const sent = await ended(await newest());
    expect(sent.outcome).toHaveProperty('answered');
    expect(sent.callback_error).toBe('codespace: sdk, code: 11');
    const { packet } = await findPacket(rpc, client, sent.id);
    expect(await readProgress(rpc, packet)).toMatchObject({ ending: 'acknowledged' });
  });

  it('times out after an hour', async () => {
    const { to, send, newest, ended } = await side();
    await world.pauseRelayer(true);
    await send([askForTally(to, POLL)]);
    await world.advance(3_601);
    await world.pauseRelayer(false);
    const sent = await ended(await newest());
    expect(statusOf(sent, 'Halley').label).toBe('Timed out');
    expect(callbackText(sent)).toBe('Delivered to the module');
  });
});

describe('the review', () => {
  it('refuses bad input with its cause', async () => {
    const { rpc, client, module, address, to, review } = await side(0, 1);
    const [host] = await readHosts(rpc, client);
    const target_module = { ...REMOTE_POLLS, version: 'latest' };
    const direct = { module_ibc_action: { host_chain: 'halley', target_module, msg: '' } };
    const forged = { ibc_callback: { id: 'vote', result: { fatal_error: 'forged' } } };
    for (const [message, cause] of [
      [execute(client, address, direct), /^Only a registered module/],
      [execute(module, address, forged), /^Only the client can send/],
      [askForTally({ ...to, hostChain: 'kepler' }, POLL), /^No chain of that name/],
      [askForTally({ ...to, timeoutSeconds: 9 }, POLL), /^The timeout is too short/],
      [askForTally(to, 'x'.repeat(65)), /^The link name/],
      [sendQuery(to, {}), /^That is not a query/],
      [manage(client, address, { remove_host: { host_chain: 'halley' } }), /client’s owner/],
    ]) {
      expect((await review(message)).problem.cause).toMatch(cause);
    }
    const channel = { ...host, from: client, to: host.address, version: 'orrery-modules-1' };
    const { problem } = await review(openChannel(address, channel));
    expect(problem.raw).toContain('The owner has not allowed a handshake');
  });

  it('describes every message of both contracts', async () => {
    const { rpc, client, module, address, to, review } = await side();
    const id = { ...REMOTE_POLLS, version: '1.0.0' };
    const target_module = { ...REMOTE_POLLS, version: 'latest' };
    const host_chain = 'halley';
    const query = { staking: { bonded_denom: {} } };
    const { descriptions } = await review(
      voteRemotely(to, POLL, 'Land'),
      askForTally(to, POLL),
      sendQuery(to, query),
      execute(module, address, { module_ibc: { client_chain: 'halley' } }),
      execute(module, address, { ibc_callback: { id: 'vote' } }),
      ...[
        { module_ibc_action: { host_chain, target_module, msg: '' } },
        { ibc_query: { host_chain, query, callback_info: { id: 'a' } } },
        { register_module: { module: id, address: rpc.chain.contracts.polls } },
        { remove_module: { module: id } },
        { connect_host: { host_chain, host: 'halley1other', connection_id: 'connection-0' } },
        { allow_handshake: { host_chain } },
        { remove_host: { host_chain } },
        { answer_query: { query } },
        { update_ownership: 'renounce_ownership' },
      ].map((msg) => manage(client, address, msg)),
    );
    expect(descriptions.map(({ title }) => title)).toEqual([
      'Vote on Halley',
      'Read a tally from Halley',
      'Send a query to Halley',
      'Deliver another chain’s message',
      'Deliver a callback',
      'Send a message to a module on Halley',
      'Send a module’s query to Halley',
      'Register a module',
      'Remove a module',
      'Connect Halley',
      'Allow one handshake with Halley',
      'Disconnect Halley',
      'Answer another chain’s query',
      'Give up ownership of the IBC client',
    ]);
    expect(descriptions[0].rows).toEqual([
      { label: 'Poll', text: 'What should the probe do when it meets the comet?' },
      { label: 'Your vote', text: 'Land' },
      { label: 'To the module', text: 'orrery:remote-polls latest' },
      { label: 'Times out after', text: '1 hour' },
    ]);
    expect(descriptions[9].warnings).toEqual([expect.stringContaining('does not list')]);
  });
});
