import { afterAll, afterEach } from 'vitest';
import { startTestnet } from '@/localnet/testing';
import { startWasmd } from '../index';
import { SPEC } from './actors';
import { Subject } from './subject';
import { Twins } from './twins';

/** Every transaction waits for a block, and no browser needs the processor meanwhile. */
const BLOCK_TIME_MS = 50;

/** Two new chains, which stop when the test file ends. */
export async function startTwins(): Promise<Twins> {
  const [{ chain, stop }, localnet] = await Promise.all([
    startWasmd({ chainId: SPEC.chainId, blockTimeMs: BLOCK_TIME_MS }),
    startTestnet({ chains: [SPEC] }),
  ]);
  afterAll(() => Promise.all([stop(), localnet.close()]));
  const wasmd = new Subject(chain.rpc[0], chain.rest[0] ?? chain.rpc[0]);
  return new Twins(wasmd, new Subject(localnet.url, localnet.url));
}

/** As `startTwins`, and every test ends with a comparison of the balances. */
export async function conformingTwins(): Promise<Twins> {
  const twins = await startTwins();
  afterEach(() => twins.agreeOnBalances());
  return twins;
}
