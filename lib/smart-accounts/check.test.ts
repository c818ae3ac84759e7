import { makeSignDoc, Secp256k1HdWallet, serializeSignDoc } from '@cosmjs/amino';
import { secp256k1 } from '@noble/curves/secp256k1.js';

import { beforeAll, expect, test } from 'vitest';
import { fromBase64, toBase64, toUtf8 } from '@/lib/text/bytes';
import { bytecode, connect, FEE } from '@/localnet/testing/client';
import { checkSignatures } from './check';
import { readStandards } from './standards';
import { accountWorld } from './testing/world';

const world = accountWorld();
const { rpc, instantiate } = world;

let owner, deployer;
beforeAll(async () => {
  [owner, deployer] = [await world.actor(), await connect(world.url())];
});

const kinds = async (check) => (await checkSignatures(rpc(), check)).map(({ kind }) => kind);
const declared = async (address) =>
  (await readStandards(rpc(), address))
    .filter(({ isDeclared }) => isDeclared)
    .map(({ name }) => name);

test('takes a signature that CosmJS alone has made', async () => {
  const contract = await instantiate({ owner: owner.address });
  const data = toUtf8('Fish & <chips> é');
  const value = { signer: owner.address, data: toBase64(data) };
  const doc = makeSignDoc(
    [{ type: 'sign/MsgSignData', value }],
    { gas: '0', amount: [] },
    '',
    '',
    0,
    0,
  );
  const prefix = world.chain().bech32Prefix;
  const wallet = await Secp256k1HdWallet.fromMnemonic(owner.mnemonic, { prefix });
  const { signature } = (await wallet.signAmino(owner.address, doc)).signature;
  expect(secp256k1.verify(fromBase64(signature), serializeSignDoc(doc), owner.account.pubkey)).toBe(
    true,
  );

  const pairs = [
    { data, signature },
    { data: toUtf8('Fish'), signature },
    { data, signature: 'AQI=' },
  ];
  expect(await kinds({ contract, pairs })).toEqual(['valid', 'invalid', 'invalid']);
  expect(await kinds({ contract, pairs: pairs.slice(0, 1) })).toEqual(['valid']);
  expect(await declared(contract)).toEqual(['cw81', 'cw82', 'cw84']);
});

test('works on a single build that hashes the data as it is', async () => {
  const { codeId } = await deployer.client.upload(deployer.address, bytecode('cw81_sample'), FEE);
  const data = toUtf8('Hello');
  const contract = await instantiate({ pubkey: toBase64(owner.account.pubkey) }, { codeId });
  const pairs = [
    { data, signature: await owner.sign('Hello') },
    { data, signature: 'AQI=' },
  ];
  expect(await kinds({ contract, pairs })).toEqual(['invalid', 'refused']);
  expect(await kinds({ contract, pairs, signer: owner.address })).toEqual([
    'valid-as-document',
    'refused',
  ]);
  expect(await declared(contract)).toEqual(['cw81']);

  const key = new Uint8Array(32).fill(1);
  const plain = await instantiate({ pubkey: toBase64(secp256k1.getPublicKey(key)) }, { codeId });
  const signature = toBase64(secp256k1.sign(data, key));
  expect(await kinds({ contract: plain, pairs: [{ data, signature }] })).toEqual(['valid']);
});

test('says when an address checks none', async () => {
  const { token } = world.chain().contracts;
  const pairs = [{ data: toUtf8('a'), signature: 'AQI=' }];
  await expect(kinds({ contract: token, pairs })).rejects.toThrow(/not a contract that checks/);
  await expect(kinds({ contract: owner.address, pairs })).rejects.toThrow(/has no contract/);
  expect(await declared(token)).toEqual([]);
});
