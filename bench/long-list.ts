import type { Browser } from '@playwright/test';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { POLL_LIST } from '@/e2e/support/routes';
import type { Site } from '@/e2e/support/site';
import { identifyContract } from '@/lib/chain/identify-contract';
import { Rpc } from '@/lib/chain/rpc';
import { addressBook } from '@/lib/deploy/recipe';
import { createPoll } from '@/lib/polls/messages';
import { listPolls } from '@/lib/polls/queries';
import { unattendedSender } from '@/lib/tx/sender';
import { builtInWallet } from '@/lib/wallet/built-in';
import { open } from './page-load';
import { median, type Result } from './report';

const POLLS_PER_TRANSACTION = 200;

/** Fills a site's polls contract up to `total`, and gives two ways to time its first page. */
async function listOf(total: number, site: Site, browser: Browser) {
  const [chain] = (await site.network()).chains;
  const rpc = new Rpc(chain);
  const polls = addressBook(chain.contracts)('polls');
  const contract = await identifyContract(rpc, 'polls', polls);
  const { address, send } = await unattendedSender(rpc, builtInWallet(LOCAL_ACCOUNTS[0]));

  for (let made = (await listPolls(rpc, contract)).total ?? 0; made < total;) {
    const length = Math.min(POLLS_PER_TRANSACTION, total - made);
    const ids = Array.from({ length }, () => `poll-${++made}`);
    await send(
      ids.map((id) =>
        createPoll(polls, address, { id, question: `${id}?`, options: ['Yes', 'No'] }),
      ),
    );
  }
  const page = await browser.newPage();
  return { query: () => listPolls(rpc, contract), page: () => open(page, site.url, POLL_LIST) };
}

async function timed(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** The two lists take turns, so that whatever else the machine does falls on both. */
export async function longList(browser: Browser, [first, second]: [Site, Site]): Promise<Result[]> {
  const short = await listOf(100, first, browser);
  const long = await listOf(10_000, second, browser);
  const results = [];

  for (const [way, rounds] of [
    ['page', 21],
    ['query', 201],
  ] as const) {
    const shortTimes = [];
    const longTimes = [];
    for (let round = 0; round < rounds; round++) {
      shortTimes.push(await timed(short[way]));
      longTimes.push(await timed(long[way]));
    }
    results.push({
      what: `first ${way} of 10,000 polls, against 100`,
      value: median(longTimes) / median(shortTimes),
      budget: 1.5,
      unit: '×',
      note: `medians of ${rounds}: ${median(longTimes).toFixed(1)} and ${median(shortTimes).toFixed(1)} ms`,
    });
  }
  return results;
}
