import { ed25519 } from '@noble/curves/ed25519.js';
import { p256 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sha256 } from '../sdk/address';
import { startTestnet, type Testnet } from '../testing';
import { connect, deploy, executeMessage, submit, type Actor } from '../testing/client';
import { base64, script, set } from '../testing/probe';

const SECRET = sha256('secret');
const [HASH, OTHER_HASH] = [sha256('message'), sha256('other')];
let testnet: Testnet;
let mercury: Actor;

beforeAll(async () => {
  testnet = await startTestnet();
  mercury = await connect(testnet.url);
});
afterAll(() => testnet.close());

describe.each(['probe', 'probe_v1'] as const)('%s', (fixture) => {
  let contract: string;
  beforeAll(async () => {
    const entries = script(set('a', '1'), set('b', '2'), set('c', '3'));
    ({ contract } = await deploy(mercury, fixture, entries));
  });
  const message = (...steps: object[]) => executeMessage(mercury, contract, script(...steps));
  const query = (question: object) => mercury.client.queryContractSmart(contract, question);

  test.each([
    ['a panic', { panic: { message: 'boom' } }, 29, /Aborted: panicked at[^]*boom/],
    ['an endless loop', { loop: {} }, 11, /out of gas in location: Wasm engine/],
    ['too much memory', { grow_memory: { pages: 512 } }, 29, /Error calling the VM/],
    ['too long a key', set('k'.repeat(3_801), 'v'), 29, /Key too big/],
    ['too long a value', set('k', 'v'.repeat(131_073)), 29, /limit 131072/],
  ])('%s fails its transaction, and the next one works', async (_, step, code, cause) => {
    const failed = await submit(mercury, [message(set('a', 'spoilt'), step)]);
    expect(failed).toMatchObject({ code, rawLog: expect.stringMatching(cause) });
    expect(await query({ get: { key: 'a' } })).toBe('1');
    expect((await submit(mercury, [message({ grow_memory: { pages: 400 } })])).code).toBe(0);
  });

  test('an endless query or simulation ends', async () => {
    await expect(query({ loop: {} })).rejects.toThrow('out of gas');
    await expect(
      mercury.client.simulate(mercury.address, [message({ loop: {} })], ''),
    ).rejects.toThrow('out of gas');
  });

  test('a simulation uses the gas of the real thing', async () => {
    const messages = [
      message(set('z', '1'), { query: { recurse: { depth: 2 } } }, { remove: { key: 'z' } }),
    ];
    const gas = await mercury.client.simulate(mercury.address, messages, '');
    expect(await submit(mercury, messages)).toMatchObject({ code: 0, gasUsed: BigInt(gas) });
  });

  test('ranges include their start and not their end, in both directions', async () => {
    expect(await query({ range: { start: 'b', end: 'c' } })).toEqual([['b', '2']]);
    expect(await query({ range_keys: { end: 'c', descending: true } })).toEqual(['b', 'a']);
    expect(await query({ range_values: { start: 'b' } })).toEqual(['2', '3']);
  });

  test('addresses convert both ways, and only the lower-case form is valid', async () => {
    const { address } = mercury;
    const canonical = await query({ api: { addr_canonicalize: { address } } });
    expect(await query({ api: { addr_humanize: { canonical } } })).toBe(address);
    await expect(
      query({ api: { addr_validate: { address: address.toUpperCase() } } }),
    ).rejects.toThrow('not normalized');
  });

  const curves = Object.entries(
    fixture === 'probe' ? { secp256k1, secp256r1: p256 } : { secp256k1 },
  );
  test.each(curves)('%s verifies and recovers', async (name, curve) => {
    const [recovery_param, ...rest] = curve.sign(HASH, SECRET, {
      prehash: false,
      format: 'recovered',
    });
    const signature = base64(Uint8Array.from(rest));
    const public_key = base64(curve.getPublicKey(SECRET, false));
    const verify = (hash: Uint8Array) =>
      query({ api: { [`${name}_verify`]: { message: base64(hash), signature, public_key } } });
    expect([await verify(HASH), await verify(OTHER_HASH)]).toEqual([true, false]);
    await expect(verify(HASH.subarray(1))).rejects.toThrow('Invalid hash format');
    const recover = { message: base64(HASH), signature, recovery_param };
    expect(await query({ api: { [`${name}_recover_pubkey`]: recover } })).toBe(public_key);
  });

  test('ed25519 verifies a batch under one key', async () => {
    const signatures = [HASH, OTHER_HASH].map((each) => base64(ed25519.sign(each, SECRET)));
    const public_keys = [base64(ed25519.getPublicKey(SECRET))];
    const verify = (...messages: Uint8Array[]) =>
      query({
        api: { ed25519_batch_verify: { messages: messages.map(base64), signatures, public_keys } },
      });
    expect([await verify(HASH, OTHER_HASH), await verify(HASH, HASH)]).toEqual([true, false]);
  });
});
