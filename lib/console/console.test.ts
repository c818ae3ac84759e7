import { Secp256k1HdWallet } from '@cosmjs/amino';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { readDeclared } from '@/lib/chain/declared';
import { askSmartState } from '@/lib/chain/wasm-queries';
import { writeJson } from '@/lib/json/value';
import { testWorld } from '@/lib/testing/world';
import { toBase64, toUtf8 } from '@/lib/text/bytes';
import { hookOf } from '@/lib/tx/hook';
import { review } from '@/lib/tx/review';
import { unattendedSender } from '@/lib/tx/sender';
import { submit } from '@/lib/tx/submit';
import { bytecode, connect, FEE } from '@/localnet/testing/client';
import { script, set } from '@/localnet/testing/probe';
import { messageOf } from './call';
import { contractsCreatedBy, readFacts } from './facts';
import { outline, probe } from './probe/names';
import { simulateCall } from './probe/simulation';
import { runQuery } from './query';
import { cosmjsSnippet } from './snippets/cosmjs';
import { pastMap, prefixesOf, readStatePage } from './state/pages';

const world = testWorld({ seeded: ['console', 'polls'] });
const glue = () => world.chain().contracts.glue;

const BIG = '18446744073709551557';
const setTo = (digits) => `{"counter":{"set":{"value":${digits}}}}`;
const VALUE = '{"counter":{"value":{}}}';

const call = (json, contract = glue(), funds = []) => ({ kind: 'execute', contract, json, funds });
const codeOf = async (contract) => (await readFacts(world.rpc(), contract)).codeId;
const rowsOf = ({ descriptions: [{ rows }] }) =>
  Object.fromEntries(rows.map(({ label, text, address }) => [label, text ?? address]));

async function user({ amino = false } = {}) {
  const person = await world.person();
  const { rpc, address, mnemonic } = person;
  const signer = () => Secp256k1HdWallet.fromMnemonic(mnemonic, { prefix: 'orrery' });
  const wallet = amino ? { ...person.wallet, signer } : person.wallet;
  const sender = await unattendedSender(rpc, wallet);
  const send = (one) => sender.send([messageOf(one, address)]);
  const look = (one, account = person.account) =>
    review(rpc, account, { messages: [messageOf(one, address)] });
  async function create(codeId, msg) {
    const json = JSON.stringify(msg);
    await send({ kind: 'instantiate', codeId, label: 'Mine', admin: address, json, funds: [] });
    return (await contractsCreatedBy(rpc, address)).items[0].address;
  }
  const ownGlue = async () => create(await codeOf(glue()), { counter: { start: 0 }, notes: {} });
  return { ...person, wallet, send, look, create, ownGlue };
}

async function uploadProbe() {
  const { client, address } = await connect(world.url(), 1);
  return BigInt((await client.upload(address, bytecode('probe'), FEE)).codeId);
}

const declaring = (contract, version) =>
  script(set('contract_info', JSON.stringify({ contract, version })));

test('the seeded contract has facts, and an account has none', async () => {
  const rpc = world.rpc();
  expect(await readFacts(rpc, glue())).toMatchObject({ code: { artifact: 'glue' }, ibcPortId: '' });
  expect(await readDeclared(rpc, glue())).toMatchObject({
    cw2: { contract: 'orrery:glue', version: '1.0.0' },
    module: { key: 'mod', dependencies: [{ id: 'orrery:names' }] },
  });
  expect(await readFacts(rpc, (await world.person(0n)).address)).toBeNull();
});

test('older module data is found, and state pages without a gap', async () => {
  const { rpc, create } = await user();
  const data = JSON.stringify({ module: 'a:b', version: '0.22.1', dependencies: [] });
  const keys = Array.from({ length: 65 }, (_, n) => `k${String(n).padStart(2, '0')}`);
  const entries = [...keys.map((key) => set(`\0\x03big${key}`, BIG)), set('\0\x03bihx', '1')];
  const items = [set('module_data', data), set('mod', 'not JSON'), set('bigger', '1')];
  const contract = await create(await uploadProbe(), script(...entries, ...items));
  expect(await readDeclared(rpc, contract)).toMatchObject({
    cw2: undefined,
    module: { key: 'module_data', version: '0.22.1' },
  });

  const found = [];
  let from;
  do {
    const page = await readStatePage(rpc, contract, { prefixes: prefixesOf(' big '), from });
    found.push(...page.items);
    from = page.next;
  } while (from);
  expect(found.map(({ parts }) => parts[0].text)).toEqual([...keys, 'bigger']);
  expect(writeJson(found[0].value.json)).toBe(BIG);
  const after = await readStatePage(rpc, contract, { prefixes: [''], from: pastMap('big') });
  expect(after.items[0].map).toBe('bih');
});

test('a number above 2⁵³ is reviewed, signed, stored and answered with every digit', async () => {
  const me = await user();
  const contract = await me.ownGlue();
  expect(rowsOf(await me.look(call(setTo(BIG))))).toEqual({ 'New value': BIG });
  expect(rowsOf(await me.look(call(setTo(BIG), contract))).Message).toBe(setTo(BIG));
  const plus = `{"counter":{"plus":{"amount":${BIG}}}}`;
  expect(await runQuery(me.rpc, contract, plus)).toBe(`{"value":${BIG}}`);
  await me.send(call(setTo(BIG), contract));
  expect(await runQuery(me.rpc, contract, VALUE)).toBe(`{"value":${BIG}}`);
});

test('amino refuses a number that it would round, even if the wallet hid that it is amino', async () => {
  const me = await user({ amino: true });
  const contract = await me.ownGlue();
  const big = call(setTo(BIG), contract);
  const { problem } = await me.look(big, { ...me.account, aminoOnly: true });
  expect(problem.cause).toContain(`could change the number ${BIG}`);
  const signing = { ...me.signing, wallet: me.wallet };
  await expect(submit(signing, await me.look(big))).rejects.toThrow(/could change the number/);

  await me.send(call(setTo('9007199254740991'), contract));
  expect(await runQuery(me.rpc, contract, VALUE)).toBe('{"value":9007199254740991}');
});

test('the review shows no reading of a message but the contract’s', async () => {
  const { look, address } = await user();
  const twice = await look(call('{"counter":{"set":{"value":1,"value":2}}}'));
  expect(twice.problem.cause).toMatch(/duplicate key 'value'/);
  expect(twice.descriptions[0].title).toBe('Unknown contract call');

  const { polls } = world.chain().contracts;
  const approval = `{"approve":{"spender":"${address}","token_id":"1","expires":{"at_height":${BIG}}}}`;
  const other = await (await user()).ownGlue();
  expect(rowsOf(await look(call(approval, other))).Message).toBe(approval);
  expect(rowsOf(await look(call('{"a":"\u202e1"}', polls))).Message).toBe('{"a":"\\u202e1"}');

  const inner = '{"a":1,"a":2}';
  const send = { send: { contract: polls, amount: '1', msg: toBase64(toUtf8(inner)) } };
  expect(hookOf({ msg: send })).toMatchObject({ msg: undefined, text: inner });
});

test.each([
  ['{"counter":{"add":{"amount":1}}}', 'Add to the counter', undefined],
  ['{"notes":{"write":{"topic":"a","text":"b"}}}', 'Write a public note', undefined],
  ['{"notes":{"write":{"topic":"","text":"b"}}}', 'Write a public note', /1 to 64/],
  ['{"notes":{"erase":{"topic":"a"}}}', 'Erase your note', /no note/],
  ['{"jar":{"tip":{}}}', 'Leave a tip', /needs coins/],
  ['{"jar":{"withdraw":{"coin":{"denom":"uorr","amount":"1"}}}}', 'Withdraw tips', /jar’s owner/],
  [`{"counter":{"add":{"amount":${BIG}}}}`, 'Add to the counter', /cannot go above/],
  ['{"jar":{"tip":{}},"notes":{}}', 'Unknown contract call', /exactly one module/],
  ['{"nope":{}}', 'Unknown contract call', /no module of that name/],
])('%s is reviewed in words', async (json, title, cause) => {
  const { descriptions, problem } = await (await user()).look(call(json));
  expect(descriptions[0].title).toBe(title);
  expect(problem?.cause).toEqual(cause && expect.stringMatching(cause));
});

test.each([
  ['{"jar":{},"notes":{}}', /exactly one module/],
  ['{"nope":{}}', /no module of that name/],
  ['{"jar":{"nope":{}}}', /does not know this query.*expected `status` or `tip`$/],
])('the query %s is refused in words', async (json, words) => {
  await expect(runQuery(world.rpc(), glue(), json)).rejects.toThrow(words);
});

test('probing finds names, fields and modules, and sends nothing', async () => {
  const { rpc, account, address } = await user();
  const { polls } = world.chain().contracts;
  const before = await world.balance(address);
  const asking = (contract) => (json) => askSmartState(rpc, contract, toUtf8(json));
  const trying = (contract) => (json) => simulateCall(rpc, account, call(json, contract));

  expect((await probe(asking(polls), [])).names).toContain('list_polls');
  expect((await probe(trying(polls), [])).names).toEqual(['create_poll', 'vote']);
  const outlineOf = async (contract, ...path) =>
    writeJson(outline(path, await probe(trying(contract), path)));
  expect(await outlineOf(polls, 'create_poll')).toBe(
    '{"create_poll":{"poll_id":"","question":"","options":[]}}',
  );
  expect(await outlineOf(glue(), 'counter', 'set')).toBe(setTo(0));
  expect(await outlineOf(glue(), 'jar', 'withdraw')).toBe('{"jar":{"withdraw":{"coin":null}}}');
  for (const attempt of [asking(glue()), trying(glue())]) {
    expect(await probe(attempt, [])).toEqual({ kind: 'modules' });
  }
  expect((await probe(trying(glue()), ['counter'])).names).toEqual(['add', 'set']);
  expect(await world.balance(address)).toBe(before);
});

test('a migration is compared with what the new code’s own contracts declare', async () => {
  const me = await user();
  const contract = await me.create(await uploadProbe(), declaring('a', '1.10.0'));
  const migration = (codeId, of = contract) => ({
    kind: 'migrate',
    contract: of,
    codeId,
    json: '{"steps":[]}',
  });
  async function warningFor(...witnesses) {
    const codeId = await uploadProbe();
    for (const [name, version] of witnesses) await me.create(codeId, declaring(name, version));
    const { outcome, descriptions } = await me.look(migration(codeId));
    expect(outcome).toBe('ready');
    return descriptions[0].warnings[0];
  }
  expect(await warningFor(['a', '1.9.0'])).toMatch(/goes down, from 1.10.0 to 1.9.0/);
  expect(await warningFor(['b', '2.0.0'])).toMatch(/name changes from “a” to “b”/);
  expect(await warningFor(['a', 'next'])).toMatch(/cannot be told/);
  expect(await warningFor(['a', '1.11.0'])).toMatch(/^The new code is not Orrery’s/);
  expect(await warningFor(['a', '2.0.0'], ['a', '0.1.0'])).toMatch(/are not known/);

  // A contract that was migrated to the code still says what its earlier code wrote.
  const unused = await uploadProbe();
  await me.send(
    migration(unused, await me.create(await codeOf(contract), declaring('a', '9.0.0'))),
  );
  const reviewed = await me.look(migration(unused));
  expect(rowsOf(reviewed)).toMatchObject({ 'Version now': 'a 1.10.0', 'New version': 'Not known' });
});

test.each([false, true])(
  'a contract is created, migrated and given up (amino: %s)',
  async (amino) => {
    const [me, heir] = [await user({ amino }), await user({ amino })];
    const contract = await me.ownGlue();
    const migration = { kind: 'migrate', contract, codeId: await codeOf(glue()), json: '{}' };
    const causeOf = async (who, one) => (await who.look(one)).problem.cause;

    expect((await me.look(migration)).descriptions[0].warnings).toEqual([]);
    await me.send(migration);
    const polls = await codeOf(world.chain().contracts.polls);
    expect(await causeOf(me, { ...migration, codeId: polls })).toMatch(/another kind of contract/);
    expect(await causeOf(me, { ...migration, codeId: 9_999n })).toMatch(/no code with that id/);
    expect(await causeOf(heir, migration)).toMatch(/Only the contract’s admin/);

    const stranger = (await world.person(0n)).address;
    const { descriptions } = await me.look({ kind: 'update-admin', contract, admin: stranger });
    expect(descriptions[0].warnings[1]).toMatch(/never been used/);
    await me.send({ kind: 'update-admin', contract, admin: heir.address });
    expect(await causeOf(me, { kind: 'clear-admin', contract })).toMatch(
      /Only the contract’s admin/,
    );
    await heir.send({ kind: 'clear-admin', contract });
    expect((await readFacts(me.rpc, contract)).admin).toBe('');
  },
);

test('the CosmJS snippets run, and keep quotes and digits', async () => {
  const me = await user();
  const contract = await me.ownGlue();
  await me.send(call(setTo(BIG), contract));
  async function run(one) {
    const source = cosmjsSnippet(one, world.chain());
    const options = { env: { ...process.env, MNEMONIC: me.mnemonic } };
    const args = ['--input-type=module', '-e', source];
    return (await promisify(execFile)(process.execPath, args, options)).stdout.trim();
  }
  expect(await run({ kind: 'query', contract, json: VALUE })).toBe(`{"value":${BIG}}`);

  const text = 'it\'s "${x}" `y` \\\' \n \u2028 🪐';
  await run(call(JSON.stringify({ notes: { write: { topic: 't', text } } }), contract));
  const note = JSON.stringify({ notes: { note: { author: me.address, topic: 't' } } });
  expect(JSON.parse(await runQuery(me.rpc, contract, note))).toBe(text);
});
