import { median, type Result } from './report';

type Action = () => Promise<unknown>;

export async function timed(action: Action): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** A long list against a short one. They take turns, so that whatever else the machine does falls on both. */
export async function timeRatio(
  what: string,
  rounds: number,
  { baseline, measured }: { baseline: Action; measured: Action },
): Promise<Result> {
  const baselineTimes = [];
  const measuredTimes = [];
  for (let round = 0; round < rounds; round++) {
    baselineTimes.push(await timed(baseline));
    measuredTimes.push(await timed(measured));
  }
  const [long, short] = [median(measuredTimes), median(baselineTimes)];
  const note = `medians of ${rounds}: ${long.toFixed(1)} and ${short.toFixed(1)} ms`;
  return { what, value: long / short, budget: 1.5, unit: '×', note };
}
