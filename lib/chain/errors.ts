/** One endpoint gave no usable answer. Another may. */
export class EndpointError extends Error {}

/** The node answered with a JSON-RPC error. */
export class NodeError extends EndpointError {}

/** The node answered from before a block that has been seen. */
export class BehindError extends EndpointError {}

export class WrongChainError extends EndpointError {
  constructor(
    readonly reported: string,
    expected: string,
  ) {
    super(`it serves ${reported}, not ${expected}`);
  }
}

/** No endpoint of a chain gave a usable answer. */
export class ChainUnreachableError extends Error {
  constructor(
    readonly chainName: string,
    readonly failures: readonly { url: string; error: EndpointError }[],
  ) {
    super(failures.map(({ url, error }) => `${url}: ${error.message}`).join('\n'));
  }
}

/** The chain itself refused a query or a simulation. Every endpoint would say the same. */
export class QueryError extends Error {}

/** A cause in plain words, what to do about it, and what the chain or wallet really said. */
export interface Problem {
  cause: string;
  nextStep: string;
  raw?: string;
}

/** An error of our own, which needs no translating. */
export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(`${problem.cause} ${problem.nextStep}`);
  }
}

/** For `catch`: nothing where the contract gave no usable answer. An outage is still an error. */
export function unanswered(error: unknown): undefined {
  if (error instanceof QueryError || error instanceof ProblemError) return undefined;
  throw error;
}
