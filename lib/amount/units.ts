/** The most that a contract can count: amounts and decimals both have 128 bits. */
export const MAX_UNITS = 2n ** 128n - 1n;

export const sum = (values: readonly bigint[]): bigint => values.reduce((a, b) => a + b, 0n);

export const sumOf = (items: readonly { units: bigint }[]): bigint =>
  sum(items.map(({ units }) => units));
