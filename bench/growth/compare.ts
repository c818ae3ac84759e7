import { median, type Result } from '../report';

export const FACTOR = 10;

/** Half as much again as the job needs: nothing more, or ten times as much. */
export const BUDGET = { flat: 1.5, linear: 1.5 * FACTOR };

export interface Pair<Value> {
  usual: Value;
  large: Value;
}

export async function forBoth<From, To>(
  pair: Pair<From>,
  make: (from: From) => Promise<To>,
): Promise<Pair<To>> {
  return { usual: await make(pair.usual), large: await make(pair.large) };
}

/** The two take turns, so that whatever else the machine does falls on both. */
export async function inTurns<Subject, Reading>(
  rounds: number,
  subjects: Pair<Subject>,
  measure: (subject: Subject, round: number) => Promise<Reading>,
): Promise<Pair<Reading>[]> {
  const readings = [];
  for (let round = 0; round < rounds; round++) {
    readings.push(await forBoth(subjects, (subject) => measure(subject, round)));
  }
  return readings;
}

/** Of the medians of one field of the readings. */
export function ratio<Unit extends 'ms' | 'MB'>(
  what: string,
  readings: readonly Pair<Record<NoInfer<Unit>, number>>[],
  unit: Unit,
  budget: number,
): Result {
  const of = (side: 'usual' | 'large') => median(readings.map((reading) => reading[side][unit]));
  const [usual, large] = [of('usual'), of('large')];
  const note = `medians of ${readings.length}: ${large.toFixed(1)} and ${usual.toFixed(1)} ${unit}`;
  return { what, value: large / usual, budget, unit: '×', note };
}
