import { chromium, type Browser } from '@playwright/test';
import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { LAUNCH_OPTIONS } from '@/e2e/support/browser';
import { ROUTES } from '@/e2e/support/routes';
import { startSite, type Site } from '@/e2e/support/site';
import { longList } from './long-list';
import { pageWeight, roundTrips, WEIGHT_BUDGET_BYTES } from './page-load';
import { line, withinBudget, type Result } from './report';
import { startUp } from './start-up';

function report(results: readonly Result[]) {
  for (const result of results) console.log(line(result));
  if (!results.every(withinBudget)) process.exitCode = 1;
}

async function routes(browser: Browser, { url }: Site): Promise<Result[]> {
  const weights = [];
  const trips = [];
  for (const route of ROUTES) {
    const page = await browser.newPage();
    const value = (await pageWeight(page, url, route)) / 1000;
    await page.close();
    const budget = WEIGHT_BUDGET_BYTES / 1000;
    weights.push({ what: `JavaScript, gzipped: ${route.path}`, value, budget, unit: 'kB' });

    const count = await roundTrips(browser, url, route);
    trips.push({ what: `RPC round trips: ${route.path}`, value: count, budget: 3, unit: '' });
  }
  return [...weights, ...trips];
}

const folder = await mkdtemp(join(tmpdir(), 'orrery-bench-'));
const siteIn = (name: string) => startSite(['--rpc-port', '0', '--data', join(folder, name)]);
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}`,
);
report(await startUp(folder));

const sites = await Promise.all([siteIn('short'), siteIn('long')]);
try {
  const browser = await chromium.launch(LAUNCH_OPTIONS);
  report(await routes(browser, sites[0]));
  report(await longList(browser, sites));
  await browser.close();
} finally {
  await Promise.all(sites.map((site) => site.stop()));
  await rm(folder, { recursive: true });
}
