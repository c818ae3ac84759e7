import type { Chain } from '@/config/chain';
import { startWasmd } from '@/e2e/real';
import { ensureWasmd } from '@/e2e/real/build';
import { feeAsset } from '@/lib/amount/fee';
import { send } from '@/lib/bank/messages';
import { createPoll } from '@/lib/polls/messages';
import { readArtifact } from '@/lib/testing/read-artifact';
import { startTestnet } from '@/localnet/testing';
import { ScriptError } from '@/scripts/checkout/script.js';
import { connect } from './client';
import { median, type Result } from './report';

const ROUNDS = 21;
/** What wasmd waits after each block in the tests, and the least that it can be told to. */
const PAUSE_MS = { usual: 400, least: 1 };

/** Median milliseconds of each kind of transaction, on a chain that has nothing else to do. */
async function timesOn(chain: Chain) {
  const { address, client, fee, send: timeOf } = await connect(chain);
  const { codeId } = await client.upload(address, await readArtifact('polls.wasm'), fee);
  const { contractAddress: polls } = await client.instantiate(address, codeId, {}, 'Polls', fee);
  const sends = [];
  const calls = [];
  for (let round = 0; round < ROUNDS; round++) {
    const poll = { id: `poll-${round}`, question: 'Tea?', options: ['Yes', 'No'] };
    sends.push(await timeOf([send(address, polls, { units: 1n, asset: feeAsset(chain) })]));
    calls.push(await timeOf([createPoll(polls, address, poll)]));
  }
  return { send: median(sends), 'contract call': median(calls) };
}

async function onWasmd(blockTimeMs: number) {
  const { chain, stop } = await startWasmd({ chainId: 'bench-1', blockTimeMs });
  return timesOn(chain).finally(stop);
}

/** One node at a time, as wasmd with no pause keeps a core busy with empty blocks. */
export async function transactions(): Promise<Result[]> {
  try {
    await ensureWasmd();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.log(`skip time per transaction beside wasmd's. ${error.message}`);
    return [];
  }
  const testnet = await startTestnet();
  const local = await timesOn(testnet.network().chains[0]).finally(() => testnet.close());
  const usual = await onWasmd(PAUSE_MS.usual);
  const hurried = await onWasmd(PAUSE_MS.least);

  return (['send', 'contract call'] as const).flatMap((kind) => {
    const row = (where: string, value: number, note: string) => ({
      what: `a ${kind}, ${where}`,
      value,
      unit: 'ms',
      note,
    });
    const against = (value: number) => `${(value / local[kind]).toFixed(1)} × the local network's`;
    const waiting = Math.round(100 * (1 - hurried[kind] / usual[kind]));
    return [
      row('local network', local[kind], `median of ${ROUNDS}`),
      row(
        `wasmd with ${PAUSE_MS.usual} ms between blocks`,
        usual[kind],
        `${against(usual[kind])}; ${waiting}% of it is that pause`,
      ),
      row(`wasmd with ${PAUSE_MS.least} ms between blocks`, hurried[kind], against(hurried[kind])),
    ];
  });
}
