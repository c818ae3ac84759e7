import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toBech32 } from '@cosmjs/encoding';
import { expect, test } from 'vitest';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { tempFolder } from '@/scripts/testing/temp-folder';
import { NETWORK_FILE, occupy, orrery } from '../testing/orrery';

const { mnemonic } = LOCAL_ACCOUNTS[1];
const attestation = toBech32('demo', new Uint8Array(32));

/** None of these gets as far as asking a node. */
async function attest(args: string[], contracts: object = { attestation }) {
  const folder = tempFolder();
  const chain = { ...NETWORK_FILE.chains[0], rpc: [`http://127.0.0.1:${await occupy()}`] };
  const network = { ...NETWORK_FILE, chains: [{ ...chain, contracts }] };
  writeFileSync(join(folder, 'network.json'), JSON.stringify(network));
  const settings = { ORRERY_MNEMONIC: mnemonic };
  return orrery(['attest', '--network', 'network.json', ...args], folder, settings).ended;
}

test('a network with no attestation contract is refused', async () => {
  const stderr = expect.stringContaining('--features attestations');
  expect(await attest([], {})).toMatchObject({ code: 1, stderr });
});

test('the published keys serve only a local chain', async () => {
  const stderr = expect.stringContaining('only on local chains');
  expect(await attest(['--built-in'])).toMatchObject({ code: 1, stderr });
});

test('a phrase given in place of an address is not repeated', async () => {
  const { code, stdout, stderr } = await attest(['--code-for', mnemonic]);
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^[^\n]*--code-for takes an address on demo-1\.\n$/);
});
