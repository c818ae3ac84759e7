import { test as base } from '@playwright/test';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { connectChain } from '../chain';
import { startSite, type Site } from '../site';
import { startNode, type Node } from './node';
import { startFaultProxy, type FaultProxy } from './proxy';

interface Fixtures {
  folder: string;
  node: Node;
  faultProxy: FaultProxy;
  /** The built app, with a network file whose one endpoint is the proxy. */
  site: Site;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this.
  folder: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'orrery-faults-'));
    await use(folder);
    await rm(folder, { recursive: true });
  },

  node: async ({ folder }, use) => {
    const node = await startNode(folder);
    await use(node);
    await node.kill();
  },

  faultProxy: async ({ node }, use) => {
    const proxy = await startFaultProxy(node);
    await use(proxy);
    await proxy.lift();
    proxy.close();
  },

  site: async ({ folder, node, faultProxy: proxy }, use) => {
    const [home] = (await node.network()).chains;
    const file = join(folder, 'network.json');
    const chains = [{ ...home, rpc: [proxy.url], rest: [proxy.url] }];
    await writeFile(file, JSON.stringify({ version: 1, chains }));
    const site = await startSite(['--network', file]);
    await use(site);
    await site.stop();
  },
});

/** The chain with no proxy in between, at the port that its node has now. */
export const directly = async (node: Node, mnemonic: string = LOCAL_ACCOUNTS[0].mnemonic) =>
  connectChain((await node.network()).chains[0], mnemonic);
