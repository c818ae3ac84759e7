import { instantiate2Address } from '@cosmjs/cosmwasm';
import { coins } from '@cosmjs/stargate';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sha256 } from '../../sdk/address';
import { startTestnet, type Testnet } from '../../testing';
import { balance, bytecode, connect, deploy, FEE, submit, type Actor } from '../../testing/client';
import { script, set } from '../../testing/probe';

const AWKWARD = '<b> & "日本語" 🪐';
let testnet: Testnet;
let venus: Actor;

beforeAll(async () => {
  testnet = await startTestnet();
  venus = await connect(testnet.url, 1);
});
afterAll(() => testnet.close());

describe.each(['direct', 'amino'] as const)('CosmJS in %s mode', (mode) => {
  test('uploads, instantiates, executes, migrates and hands over a contract', async () => {
    const { client, address } = await connect(testnet.url, 0, mode);
    const old = await client.upload(address, bytecode('probe_v1'), 'auto');
    const next = await client.upload(address, bytecode('probe'), 'auto');
    expect((await client.getCodeDetails(old.codeId)).checksum).toBe(
      sha256(bytecode('probe_v1')).toString('hex'),
    );

    const options = { admin: address, funds: coins(9, 'uusd') };
    const made = await client.instantiate(
      address,
      old.codeId,
      script(set('a', '1')),
      AWKWARD,
      'auto',
      options,
    );
    const contract = made.contractAddress;
    await client.execute(
      address,
      contract,
      script(set('b', AWKWARD)),
      'auto',
      '',
      coins(1, 'uusd'),
    );
    await client.migrate(address, contract, next.codeId, script(set('c', '3')), 'auto');
    await client.updateAdmin(address, contract, venus.address, 'auto');

    expect(await client.queryContractSmart(contract, { range_values: {} })).toEqual([
      '1',
      AWKWARD,
      '3',
    ]);
    expect(await client.queryContractRaw(contract, Buffer.from('a'))).toEqual(Uint8Array.of(0x31));
    expect(await balance(venus, contract)).toBe(10n);
    expect(await client.getContract(contract)).toMatchObject({
      codeId: next.codeId,
      admin: venus.address,
      label: AWKWARD,
    });
    expect(await client.getContracts(old.codeId)).toEqual([]);
    expect(await client.getContracts(next.codeId)).toEqual([contract]);
    expect(await client.getContractsByCreator(address)).toContain(contract);
    const history = await client.getContractCodeHistory(contract);
    expect(history.map(({ operation }) => operation)).toEqual(['Init', 'Migrate']);

    await expect(client.migrate(address, contract, old.codeId, {}, FEE)).rejects.toThrow(
      'can not migrate',
    );
    await expect(client.clearAdmin(address, contract, FEE)).rejects.toThrow(
      'can not modify contract',
    );
    await venus.client.clearAdmin(venus.address, contract, FEE);
    expect((await client.getContract(contract)).admin).toBeUndefined();
  });

  test('instantiates at a predictable address, once', async () => {
    const { client, address } = await connect(testnet.url, 0, mode);
    const { codeId } = await client.upload(address, bytecode('probe'), FEE);
    const salt = Buffer.from(mode);
    const instantiate = () => client.instantiate2(address, codeId, salt, {}, 'probe', FEE);
    const predicted = instantiate2Address(sha256(bytecode('probe')), address, salt, 'orrery');
    expect((await instantiate()).contractAddress).toBe(predicted);
    await expect(instantiate()).rejects.toThrow('contract address already exists');
  });
});

test('cw20-base built for CosmWasm 1 moves tokens', async () => {
  const { client, address } = venus;
  const initial_balances = [{ address, amount: '100' }];
  const { contract } = await deploy(venus, 'cw20_v1', {
    name: 'Token',
    symbol: 'TOK',
    decimals: 6,
    initial_balances,
  });
  await client.execute(
    address,
    contract,
    { transfer: { recipient: contract, amount: '30' } },
    'auto',
  );
  expect(await client.queryContractSmart(contract, { balance: { address } })).toEqual({
    balance: '70',
  });
});

test('only a listed address may instantiate restricted code', async () => {
  const { client, address } = await connect(testnet.url);
  const access = { permission: 4, addresses: [venus.address] };
  const { codeId } = await client.upload(address, bytecode('probe'), FEE, '', access);
  await expect(client.instantiate(address, codeId, {}, 'no', FEE)).rejects.toThrow(
    'can not instantiate',
  );
  await venus.client.instantiate(venus.address, codeId, {}, 'yes', FEE);
  expect(await client.getContracts(codeId)).toHaveLength(1);
});

const renamed = (from: string, to: string) =>
  Buffer.from(Buffer.from(bytecode('probe')).toString('latin1').replaceAll(from, to), 'latin1');

test.each([
  ['text', Buffer.from('hello'), /could not be deserialized/],
  ['half a contract', bytecode('probe').subarray(0, 50_000), /could not be deserialized/],
  ['an empty module', Buffer.from('0061736d01000000', 'hex'), /exactly one memory/],
  ['an archive that unpacks too large', gzipSync(Buffer.alloc(20_000_000)), /max 819200 bytes/],
  ['an old interface', renamed('interface_version_8', 'interface_version_7'), /marker export/],
  ['an unknown import', renamed('db_remove', 'db_delete'), /unsupported import: "env.db_delete"/],
  ['an unknown capability', renamed('requires_iterator', 'requires_teleport'), /{"teleport"}/],
])('an upload of %s fails', async (_, wasmByteCode, cause) => {
  const value = { sender: venus.address, wasmByteCode };
  const result = await submit(venus, [{ typeUrl: '/cosmwasm.wasm.v1.MsgStoreCode', value }]);
  expect(result).toMatchObject({ code: 2, rawLog: expect.stringMatching(cause) });
});
