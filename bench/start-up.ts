import { join } from 'node:path';
import { startOrrery } from '@/e2e/support/site';
import { median, type Result } from './report';

const ROUNDS = 3;

async function secondsUntilReady(data: string): Promise<number> {
  const start = performance.now();
  const localnet = await startOrrery(['localnet', '--rpc-port', '0', '--data', data]);
  await localnet.network();
  const seconds = (performance.now() - start) / 1000;
  await localnet.stop();
  return seconds;
}

/** From starting the process until it serves its network file. */
export async function startUp(folder: string): Promise<Result[]> {
  const first = [];
  const later = [];
  for (let round = 0; round < ROUNDS; round++) {
    const data = join(folder, `start-${round}`);
    first.push(await secondsUntilReady(data));
    later.push(await secondsUntilReady(data));
  }
  const note = `median of ${ROUNDS}`;
  return [
    { what: 'local network ready, first start', value: median(first), budget: 15, unit: 's', note },
    { what: 'local network ready, later start', value: median(later), budget: 3, unit: 's', note },
  ];
}
