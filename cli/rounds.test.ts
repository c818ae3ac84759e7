import { expect, onTestFinished, test, vi } from 'vitest';
import { parseNetwork } from '@/config/read-network';
import { ChainUnreachableError } from '@/lib/chain/errors';
import { repeatRounds } from './rounds';
import { NETWORK_FILE } from './testing/orrery';

test('rounds go on through an outage, and start afresh on a network that was reset', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let network = parseNetwork(NETWORK_FILE);
  const outage = new ChainUnreachableError('Demo', [{ url: 'node', error: new Error('down') }]);
  const round = vi
    .fn(async () => {})
    .mockRejectedValueOnce(outage)
    .mockRejectedValueOnce(outage);
  const [workerFor, report] = [vi.fn(() => ({ round })), vi.fn()];
  const stop = repeatRounds({
    network: () => network,
    seconds: 1,
    workerFor,
    failure: 'No.',
    report,
  });

  await vi.advanceTimersByTimeAsync(3_000);
  expect(report.mock.calls).toEqual([['No. Demo is not answering.']]);
  expect(workerFor).toHaveBeenCalledTimes(1);
  network = parseNetwork(NETWORK_FILE);
  await vi.advanceTimersByTimeAsync(1_000);
  stop();
  await vi.advanceTimersByTimeAsync(9_000);
  expect(workerFor).toHaveBeenCalledTimes(2);
  expect(round).toHaveBeenCalledTimes(4);
});
