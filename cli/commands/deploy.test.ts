import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { readNetworkFile } from '@/config/read-network';
import { networkFileText } from '@/config/write-network';
import { readAccount } from '@/lib/chain/account';
import { contractInfo } from '@/lib/chain/contract';
import { ADMIN_POWERS, NO_ADMIN } from '@/lib/deploy/notes';
import { DROP, startProxy } from '@/lib/testing/proxy';
import { testWorld } from '@/lib/testing/world';
import { tempFolder } from '@/scripts/testing/temp-folder';
import { deployer } from '../testing/deployer';
import { orrery } from '../testing/orrery';

const POLLS = ['--features', 'polls', '--yes'];

describe('on a chain without the code', () => {
  const world = testWorld();

  test('killed as each transaction lands, it resumes and pays for each step once', async () => {
    let running;
    const proxy = await startProxy(world.url(), {
      async call({ method }, forward) {
        const reply = await forward();
        if (!method.startsWith('broadcast_tx')) return reply;
        await running.stop('SIGKILL');
        return DROP;
      },
    });
    const { run, address, folder, paid, contractsIn } = await deployer(world, { rpc: [proxy.url] });

    running = run(...POLLS);
    expect(await running.ended).toMatchObject({ code: null, stderr: 'Upload the polls code…\n' });
    running = run(...POLLS);
    const second = await running.ended;
    expect(second.stdout).toMatch(/Upload the polls code: already done\n2\. Create .*: [\d.]+ ORR/);
    expect(second.stderr).toMatch(/^Create [^\n]*\n$/);
    expect(readdirSync(folder)).not.toContain('out.json');

    const before = await paid();
    // Nothing is left to sign, so it has nothing to ask. The last run finds its own file there.
    for (let runs = 0; runs < 2; runs++) {
      expect(await run('--features', 'polls').ended).toMatchObject({ code: 0, stderr: '' });
    }
    expect(await paid()).toBe(before);
    expect((await readAccount(world.rpc(), address)).sequence).toBe(2n);
    const { polls } = contractsIn('out.json');
    expect(await contractInfo(world.rpc(), polls)).toMatchObject({ creator: address, admin: '' });
  });
});

describe('on any chain', () => {
  const world = testWorld();

  test('deploys to another chain of the file, and leaves the first as it is', async () => {
    const folder = tempFolder({ 'net.json': networkFileText(world.network()) });
    const flags = ['--network', 'net.json', '--out', 'net.json', '--admin', 'none', ...POLLS];
    const run = (chain) =>
      orrery(['deploy', ...flags, '--chain', chain], folder, {
        ORRERY_MNEMONIC: LOCAL_ACCOUNTS[1].mnemonic,
      }).ended;

    expect(await run('halley')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('one of: orrery-1, halley-1'),
    });
    expect(await run('halley-1')).toMatchObject({ code: 0 });
    const { chains } = readNetworkFile(readFileSync(join(folder, 'net.json')));
    expect(chains.map(({ contracts }) => contracts)).toEqual([
      {},
      { polls: expect.stringMatching(/^halley1/) },
      {},
    ]);
  });

  test('deploys what the network lacks into its own file, and again only when told to', async () => {
    const { run, address, folder, paid, contractsIn } = await deployer(world);
    const inPlace = ['--out', './in.json', '--admin', 'self', '--yes'];
    const first = await run(...inPlace).ended;
    expect(first).toMatchObject({ code: 0, stdout: expect.stringContaining(ADMIN_POWERS) });
    const { polls } = contractsIn('in.json');
    expect(await contractInfo(world.rpc(), polls)).toMatchObject({ admin: address });

    const before = await paid();
    expect((await run(...inPlace).ended).stdout).toContain('has every feature');
    expect(await paid()).toBe(before);

    const { address: admin } = await world.person(0n);
    const again = await run(...inPlace, ...POLLS, '--name', 'two', '--admin', admin.toUpperCase())
      .ended;
    expect(again.stdout).toContain(`takes the place of ${polls}`);
    expect(await contractInfo(world.rpc(), contractsIn('in.json').polls)).toMatchObject({ admin });
    expect(readdirSync(folder).sort()).toEqual(['in.json', 'notes.txt']);
  });

  test('without --yes or a terminal it shows the cost and signs nothing', async () => {
    const { run, paid } = await deployer(world);
    const { code, stdout, stderr } = await run().ended;
    expect(stdout).toContain(NO_ADMIN);
    expect(stdout).toMatch(/Estimated cost: [\d.]+ ORR/);
    expect([code, stderr, await paid()]).toEqual([1, expect.stringContaining('Add --yes'), 0n]);
  });

  test('--yes does not acknowledge that the contracts are unaudited', async () => {
    const { run, paid, contractsIn } = await deployer(world, { local: false, testnet: false });
    const { code, stderr } = await run(...POLLS).ended;
    expect([code, await paid()]).toEqual([1, 0n]);
    expect(stderr).toMatch(/not been audited.*--accept-unaudited/s);

    expect((await run(...POLLS, '--accept-unaudited').ended).code).toBe(0);
    expect(contractsIn('out.json')).toHaveProperty('polls');
  });

  test.each([
    ['notes.txt', 'it already exists'],
    ['absent/out.json', 'its folder does not exist'],
  ])('pays nothing when it may not write %s', async (out, cause) => {
    const { run, paid, folder } = await deployer(world);
    const { code, stderr } = await run(...POLLS, '--out', out).ended;
    expect([code, stderr, await paid()]).toEqual([1, expect.stringContaining(cause), 0n]);
    expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('mine');
  });

  test.each([
    ['too few coins', {}, 100n, /this needs .* and the account has 0\.0001 ORR/],
    ['another chain', { chainId: 'other-1' }, 0n, /serves another chain.*rpc addresses/],
    ['Ethereum keys', { coinType: 60 }, 0n, /Ethereum-style keys/],
  ])('names %s as the cause', async (_, changes, units, cause) => {
    const { run, paid } = await deployer(world, changes, units);
    const { code, stderr } = await run(...POLLS).ended;
    expect([code, stderr, await paid()]).toEqual([1, expect.stringMatching(cause), 0n]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
