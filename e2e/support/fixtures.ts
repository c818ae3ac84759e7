import { test as base, expect } from '@playwright/test';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { connectChain, type TestChain } from './chain';
import { Extension } from './extension';
import { expectAccessible, guard, type Guard } from './guards';
import { startSite, type Site } from './site';

/** For a test that moves time, resets the chain or needs the faucet. */
export const LOCAL_ONLY = { tag: '@local-only' };

interface Fixtures {
  chain: TestChain;
  guards: Guard;
  /** Keplr, installed and holding a new account with 100 coins. It is not connected yet. */
  keplr: Extension & { address: string };
}

export const test = base.extend<Fixtures, { site: Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from this pattern.
    async ({}, use) => {
      const data = await mkdtemp(join(tmpdir(), 'orrery-e2e-'));
      const file = process.env.ORRERY_TEST_NETWORK;
      const site = await startSite(
        file ? ['--network', file] : ['--rpc-port', '0', '--data', data],
      );
      await use(site);
      await site.stop();
      await rm(data, { recursive: true });
    },
    { scope: 'worker' },
  ],

  baseURL: ({ site }, use) => use(site.url),

  chain: async ({ site }, use, { parallelIndex }) => {
    const funder = LOCAL_ACCOUNTS[LOCAL_ACCOUNTS.length - 1 - parallelIndex];
    await use(await connectChain((await site.network()).chains[0], funder.mnemonic));
  },

  guards: [
    async ({ context, site }, use) => {
      const { chains } = await site.network();
      const guards = await guard(context, [site.url, ...chains.flatMap((chain) => chain.rpc)]);
      await use(guards);
      for (const page of context.pages().filter((open) => open.url().startsWith('http'))) {
        await expectAccessible(page);
      }
      expect(guards.faults()).toEqual([]);
    },
    { auto: true },
  ],

  keplr: async ({ context, chain }, use) => {
    const { address, mnemonic } = await chain.fundedAccount();
    await use(Object.assign(await new Extension('keplr', mnemonic).install(context), { address }));
  },
});

export { expect };
