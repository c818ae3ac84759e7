/** The most that one transaction may ask for, and what a simulation gets. */
export const MAX_TX_GAS = 200_000_000;
export const QUERY_GAS = 3_000_000;

/** Not a `ChainError`: it passes every reply handler, up to whoever set the limit. */
export class OutOfGas extends Error {
  constructor(readonly location: string) {
    super(`out of gas in location: ${location}`);
  }
}

export class GasMeter {
  used = 0;

  constructor(readonly limit: number) {}

  get remaining(): number {
    return Math.max(0, this.limit - this.used);
  }

  exhaust(location: string): never {
    this.used = Math.max(this.used, this.limit);
    throw new OutOfGas(location);
  }

  consume(gas: number, location: string): void {
    this.used += gas;
    if (this.used > this.limit) throw new OutOfGas(location);
  }
}
