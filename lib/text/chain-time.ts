// Contracts count in seconds, and chains in nanoseconds.

export const NANOS_PER_SECOND = 1_000_000_000n;
export const DAY_SECONDS = 86_400n;
export const YEAR_SECONDS = 365n * DAY_SECONDS;

export const toNanos = (millis: number): bigint => BigInt(millis) * 1_000_000n;
