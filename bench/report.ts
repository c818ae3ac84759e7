export interface Result {
  what: string;
  value: number;
  /** Absent for a figure that is only compared. */
  budget?: number;
  unit: string;
  /** What it was measured beside. */
  note?: string;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

export const withinBudget = ({ value, budget = Infinity }: Result): boolean => value <= budget;

export function line(result: Result): string {
  const { what, value, budget, unit, note = '' } = result;
  const figure = (number: number) => `${Number(number.toPrecision(4))} ${unit}`.padStart(12);
  if (budget === undefined) return `     ${what.padEnd(62)}${figure(value)}   ${note}`.trimEnd();
  const verdict = withinBudget(result) ? 'ok  ' : 'OVER';
  return `${verdict} ${what.padEnd(62)}${figure(value)}   budget${figure(budget)}   ${note}`.trimEnd();
}
