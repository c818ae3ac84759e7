/** Something that stops a job from being worked out. It is worded as the contract words it. */
export class JobMistake extends Error {}

export type Outcome<Value> =
  { value: Value; mistake?: undefined } | { value?: undefined; mistake: string };

export function asOutcome(error: unknown): { mistake: string } {
  if (error instanceof JobMistake) return { mistake: error.message };
  throw error;
}

export function attempt<Value>(work: () => Value): Outcome<Value> {
  try {
    return { value: work() };
  } catch (error) {
    return asOutcome(error);
  }
}

export const wrongKind = (what: string, noun: string) =>
  new JobMistake(`Wrong kind: ${what} is not ${noun}`);
