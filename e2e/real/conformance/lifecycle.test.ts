import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { fail, script, set } from '@/localnet/testing/probe';
import { amino, direct, stranger } from './actors';
import { fixture, instantiate, json, usd, wasm } from './messages';
import * as queries from './queries';
import { conformingTwins } from './start';

const twins = await conformingTwins();
const probe = await twins.upload(direct, fixture('probe'));
const oldProbe = await twins.upload(amino, fixture('probe_v1'));
const restricted = await twins.upload(direct, fixture('probe'), {
  instantiatePermission: { permission: 4, addresses: [stranger(1)] },
});
const contract = await twins.instantiate(direct, probe, {
  msg: json(script(set('a', '1'), set('b', '2'))),
});

const PARSER_WORDS = {
  wasmd: /Deserialization error: .*0x0\)"/s,
  local: /WebAssembly\.Module.*@\+0/,
};

test.each([
  ['nothing', 'refused sdk/18', Buffer.alloc(0), []],
  ['text', 'failed wasm/2', Buffer.from('junk'), [PARSER_WORDS]],
  ['an empty module', 'failed wasm/2', Buffer.from('0061736d01000000', 'hex'), []],
  ['an archive that unpacks too far', 'failed wasm/2', gzipSync(Buffer.alloc(5e6)), []],
])('uploads %s: %s', async (_, status, wasmByteCode, differences) => {
  const upload = wasm('StoreCode', direct, { wasmByteCode });
  expect(await twins.submit(direct, [upload], { differences })).toMatchObject({ status });
});

describe.each(Object.entries({ direct, amino }))('signed in %s mode', (_, from) => {
  const other = from === direct ? amino : direct;
  const salted = (salt: string, more = {}) =>
    instantiate(from, probe, { salt: Buffer.from(salt), ...more });

  test.each([
    ['with funds', 'ok', [instantiate(from, probe, { funds: usd(100n) })]],
    ['with no admin', 'ok', [instantiate(from, oldProbe, { admin: '' })]],
    ['with a salt', 'ok', [salted('a')]],
    ['with a salt and a fixed message', 'ok', [salted('a', { fixMsg: true })]],
    ['with one salt twice', 'failed wasm/15', [salted('b'), salted('b')]],
    ['restricted code', 'failed sdk/4', [instantiate(from, restricted)]],
    ['unknown code', 'failed wasm/28', [instantiate(from, 99n)]],
    ['with no label', 'refused wasm/12', [instantiate(from, probe, { label: '' })]],
    [
      'a contract that refuses',
      'failed wasm/4',
      [instantiate(from, probe, { msg: json(script(fail('no'))) })],
    ],
  ])('instantiates %s: %s', async (_, status, messages) => {
    expect(await twins.submit(from, messages)).toMatchObject({ status });
  });

  test('migrates, hands over and gives up a contract, as its admin only', async () => {
    const address = await twins.instantiate(from, oldProbe);
    const migration = (codeId: bigint, ...steps: object[]) => ({
      codeId,
      msg: json(script(...steps)),
    });
    for (const [sender, name, fields, status] of [
      [other, 'MigrateContract', migration(probe), 'failed sdk/4'],
      [from, 'MigrateContract', migration(99n), 'failed sdk/18'],
      [from, 'MigrateContract', migration(probe, set('lost', '1'), fail('no')), 'failed wasm/11'],
      [from, 'MigrateContract', migration(probe, set('kept', '1')), 'ok'],
      [from, 'UpdateAdmin', { newAdmin: other.address }, 'ok'],
      [from, 'ClearAdmin', {}, 'failed sdk/4'],
      [other, 'ClearAdmin', {}, 'ok'],
      [other, 'MigrateContract', migration(oldProbe), 'failed sdk/4'],
    ]) {
      const message = wasm(name, sender, { contract: address, ...fields });
      expect(await twins.submit(sender, [message])).toMatchObject({ status });
    }

    // The heights at which things happened are each chain's own.
    const { info, history, state } = await twins.agree(async (subject) => {
      const { contractInfo } = (await queries.contractInfo({ address })(subject)).answer;
      const { entries } = (await queries.contractHistory({ address })(subject)).answer;
      return {
        info: { ...contractInfo, created: undefined },
        history: entries.map((entry) => ({ ...entry, updated: undefined })),
        state: (await queries.smart(address, { range: {} })(subject)).answer,
      };
    });
    expect([info.codeId, info.admin, history.length, state]).toEqual([
      probe,
      '',
      2,
      '[["kept","1"]]',
    ]);
  });
});

test.each([
  ['a page of codes', 'ok', queries.codes({ pagination: { limit: 2n } })],
  ['codes by offset', 'failed sdk/18', queries.codes({ pagination: { offset: 2n } })],
  ['a code', 'ok', queries.codeInfo({ codeId: restricted })],
  ['an unknown code', 'failed sdk/6', queries.codeInfo({ codeId: 99n })],
  ['contracts by code', 'ok', queries.contractsByCode({ codeId: probe })],
  ['contracts by creator', 'ok', queries.contractsByCreator({ creatorAddress: direct.address })],
  ['an unknown contract', 'failed sdk/6', queries.contractInfo({ address: stranger(1) })],
  ['a page of state', 'ok', queries.allState({ address: contract, pagination: { limit: 1n } })],
  ['a key', 'ok', queries.rawState({ address: contract, queryData: Buffer.from('a') })],
  ['an absent key', 'ok', queries.rawState({ address: contract, queryData: Buffer.from('z') })],
])('queries %s: %s', async (_, status, query) => {
  expect(await twins.agree(query)).toMatchObject({ status });
});
