import { chromium, type Browser } from '@playwright/test';
import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { LAUNCH_OPTIONS } from '@/e2e/support/browser';
import { ROUTES } from '@/e2e/support/routes';
import { startSite, type Site } from '@/e2e/support/site';
import { growth } from './growth';
import { health } from './health';
import { largeWallet } from './large-wallet';
import { longList } from './long-list';
import { loadResults } from './page-load';
import { line, withinBudget, type Result } from './report';
import { startUp } from './start-up';
import { transactions } from './transactions';

function report(results: readonly Result[]) {
  for (const result of results) console.log(line(result));
  if (!results.every(withinBudget)) process.exitCode = 1;
}

interface Tools {
  browser: Browser;
  folder: string;
  /** A newly seeded network with its app, which is stopped when the part ends. */
  newSite: () => Promise<Site>;
}

const PARTS: Record<string, (tools: Tools) => Promise<void>> = {
  start: async ({ folder }) => report(await startUp(folder)),
  async routes({ browser, newSite }) {
    const { url } = await newSite();
    for (const route of ROUTES) report(await loadResults(browser, url, route));
  },
  polls: async ({ browser, newSite }) =>
    report(await longList(browser, [await newSite(), await newSite()])),
  nfts: async ({ browser, newSite }) => report(await largeWallet(browser, await newSite())),
  health: async ({ browser }) => report(await health(browser)),
  async growth({ browser, folder }) {
    for await (const results of growth(browser, folder)) report(results);
  },
  transactions: async () => report(await transactions()),
};

async function run(part: (tools: Tools) => Promise<void>) {
  const folder = await mkdtemp(join(tmpdir(), 'orrery-bench-'));
  const browser = await chromium.launch(LAUNCH_OPTIONS);
  const sites: Site[] = [];

  async function newSite() {
    const site = await startSite(['--rpc-port', '0', '--data', join(folder, `${sites.length}`)]);
    sites.push(site);
    return site;
  }

  try {
    await part({ browser, folder, newSite });
  } finally {
    await browser.close();
    await Promise.all(sites.map((site) => site.stop()));
    await rm(folder, { recursive: true });
  }
}

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part named ${unknown}. There are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(1);
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}`,
);
for (const [name, part] of Object.entries(PARTS)) {
  if (named.length === 0 || named.includes(name)) await run(part);
}
