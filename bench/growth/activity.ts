import type { Browser, Page } from '@playwright/test';
import { networkId, type Network } from '@/config/network';
import { startSite } from '@/e2e/support/site';
import { feeAsset } from '@/lib/amount/fee';
import { memoryStore } from '@/lib/storage/stored';
import { Activity } from '@/lib/tx/activity';
import { open } from '../page-load';
import type { Result } from '../report';
import { timed } from '../timing';
import { BUDGET, FACTOR, forBoth, inTurns, ratio } from './compare';

const RECORDS = 100;
const ROUNDS = 11;
const ROUTE = { path: '/activity', shows: /^Send \d+$/ };

/** What a browser stores after that many confirmed sends. */
function storedSends(network: Network, total: number): [string, string][] {
  const [chain] = network.chains;
  const store = memoryStore();
  const activity = new Activity(store, `site:${networkId(network)}`);
  const address = chain.contracts.polls ?? '';
  const amount = { units: 1_500_000n, asset: feeAsset(chain) };
  const rows = [
    { label: 'To', address },
    { label: 'Amount', amount },
  ];
  for (let number = 0n; number < total; number++) {
    activity.add({
      hash: String(number).padStart(64, 'A'),
      chainId: chain.chainId,
      sender: address,
      signedAt: Date.now() - Number(number) * 60_000,
      descriptions: [{ title: `Send ${String(number)}`, rows }],
      contracts: [],
      memo: '',
      fee: [amount],
      gasLimit: 200_000n,
      sequence: number,
      timeoutHeight: number + 100n,
      absentUntil: number,
      state: { status: 'confirmed', height: number, effects: [{ kind: 'coin', change: amount }] },
    });
  }
  return store.keys().map((key) => [key, store.get(key) ?? '']);
}

async function heapMegabytes(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize / 2 ** 20;
}

export async function activityGrowth(browser: Browser, data: string): Promise<Result[]> {
  const site = await startSite(['--rpc-port', '0', '--data', data]);
  try {
    const network = await site.network();
    const contexts = await forBoth({ usual: RECORDS, large: FACTOR * RECORDS }, (total) => {
      const localStorage = storedSends(network, total).map(([name, value]) => ({ name, value }));
      return browser.newContext({
        storageState: { cookies: [], origins: [{ origin: site.url, localStorage }] },
      });
    });
    const readings = await inTurns(ROUNDS, contexts, async (context) => {
      // A tab of its own, so that the heap holds nothing of an earlier load.
      const page = await context.newPage();
      const reading = {
        ms: await timed(() => open(page, site.url, ROUTE)),
        MB: await heapMegabytes(page),
      };
      await page.close();
      return reading;
    });
    return [
      ratio('Activity with 1,000 records, against 100: time', readings, 'ms', BUDGET.flat),
      ratio('Activity with 1,000 records, against 100: heap', readings, 'MB', BUDGET.flat),
    ];
  } finally {
    await site.stop();
  }
}
