import { execFileSync } from 'node:child_process';
import { cp } from 'node:fs/promises';
import { startOrrery } from '@/e2e/support/site';
import { addressBook } from '@/lib/deploy/recipe';
import { connect } from '../client';
import type { Result } from '../report';
import { timed } from '../timing';
import { BUDGET, forBoth, inTurns, ratio, type Pair } from './compare';
import { fill, newPoll, payStranger } from './fill';

const ROUNDS = { start: 5, transaction: 51, query: 201 };

async function start(data: string) {
  const localnet = await startOrrery(['localnet', '--rpc-port', '0', '--data', data]);
  const [chain] = (await localnet.network()).chains;
  return { ...localnet, chain };
}

type Node = Awaited<ReturnType<typeof start>>;

async function running<Value>(data: string, work: (node: Node) => Promise<Value>) {
  const node = await start(data);
  return work(node).finally(node.stop);
}

const residentMegabytes = ({ pid }: Node) =>
  Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024;

async function atWork(nodes: Pair<Node>): Promise<Result[]> {
  const users = await forBoth(nodes, async (node) => ({ ...node, ...(await connect(node.chain)) }));
  const results: Result[] = [];
  async function compare(what: string, rounds: number, time: (user: User) => Promise<number>) {
    const readings = await inTurns(rounds, users, async (user) => ({ ms: await time(user) }));
    results.push(ratio(`10 × the chain: ${what}`, readings, 'ms', BUDGET.flat));
  }
  type User = typeof users.usual;

  await compare('a send', ROUNDS.transaction, ({ chain, address, send }) =>
    send([payStranger(chain, address)]),
  );
  await compare('a contract call', ROUNDS.transaction, ({ chain, address, send }) =>
    send([newPoll(chain, address)]),
  );
  await compare('a balance', ROUNDS.query, ({ client, address }) =>
    timed(() => client.getBalance(address, 'uorr')),
  );
  await compare('a page of polls', ROUNDS.query, ({ client, chain }) =>
    timed(() =>
      client.queryContractSmart(addressBook(chain.contracts)('polls'), { list_polls: {} }),
    ),
  );
  const memory = await inTurns(1, nodes, (node) =>
    Promise.resolve({ MB: residentMegabytes(node) }),
  );
  return [
    ...results,
    ratio('10 × the chain: resident memory after those', memory, 'MB', BUDGET.flat),
  ];
}

/** Seeds one data folder, and fills a copy of it. Both are measured in processes started afterwards. */
export async function networkGrowth(data: Pair<string>): Promise<Result[]> {
  await (await start(data.usual)).stop();
  await cp(data.usual, data.large, { recursive: true });
  const sizes = await running(data.large, ({ chain }) => fill(chain));
  const size = (what: 'transactions' | 'entries'): Result => ({
    what: `10 × the chain: its ${what}`,
    value: sizes.large[what] / sizes.usual[what],
    unit: '×',
    note: `${sizes.large[what]} and ${sizes.usual[what]}`,
  });

  const starts = await inTurns(ROUNDS.start, data, (folder) => {
    const began = performance.now();
    return running(folder, () => Promise.resolve({ ms: performance.now() - began }));
  });
  return [
    size('transactions'),
    size('entries'),
    ratio('10 × the chain: a later start', starts, 'ms', BUDGET.flat),
    ...(await running(data.usual, (usual) =>
      running(data.large, (large) => atWork({ usual, large })),
    )),
  ];
}
