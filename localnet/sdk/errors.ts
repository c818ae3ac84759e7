export interface ErrorKind {
  codespace: string;
  code: number;
  text: string;
}

export const errorsOf =
  (codespace: string) =>
  (code: number, text: string): ErrorKind => ({ codespace, code, text });

const sdk = errorsOf('sdk');

export const SDK = {
  txDecode: sdk(2, 'tx parse error'),
  unauthorized: sdk(4, 'unauthorized'),
  insufficientFunds: sdk(5, 'insufficient funds'),
  unknownRequest: sdk(6, 'unknown request'),
  invalidAddress: sdk(7, 'invalid address'),
  invalidPubkey: sdk(8, 'invalid pubkey'),
  unknownAddress: sdk(9, 'unknown address'),
  invalidCoins: sdk(10, 'invalid coins'),
  outOfGas: sdk(11, 'out of gas'),
  memoTooLarge: sdk(12, 'memo too large'),
  insufficientFee: sdk(13, 'insufficient fee'),
  tooManySignatures: sdk(14, 'maximum number of signatures exceeded'),
  noSignatures: sdk(15, 'no signatures supplied'),
  invalidRequest: sdk(18, 'invalid request'),
  keyNotFound: sdk(22, 'key not found'),
  invalidHeight: sdk(26, 'invalid height'),
  timeoutHeight: sdk(30, 'tx timeout height'),
  unknownExtensions: sdk(31, 'unknown extension options'),
  wrongSequence: sdk(32, 'incorrect account sequence'),
  notSupported: sdk(37, 'feature not supported'),
  notFound: sdk(38, 'not found'),
  invalidGasLimit: sdk(41, 'invalid gas limit'),
};

/** What a node reports for an error that no module has registered. It adds no text of its own. */
export const UNREGISTERED = errorsOf('undefined')(1, '');

/** A refusal by the chain. Its message reads as a node's does: outermost context first. */
export class ChainError extends Error {
  constructor(
    readonly kind: ErrorKind,
    detail?: string,
  ) {
    super([detail, kind.text].filter(Boolean).join(': '));
  }
}

/** Puts `context` before the message of any refusal that `work` throws. */
export function within<Result>(context: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ChainError)) throw error;
    const wrapped = new ChainError(error.kind);
    wrapped.message = `${context}: ${error.message}`;
    throw wrapped;
  }
}

/** Reports whatever `work` throws as another kind of refusal. */
export function failingAs<Result>(kind: ErrorKind, work: () => Result, context?: string): Result {
  try {
    return work();
  } catch (error) {
    // The protobuf reader calls itself for each unknown group that it skips, and has no limit.
    const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
    const cause = isTooDeep ? 'nested too deeply' : messageOf(error);
    throw new ChainError(kind, [context, cause].filter(Boolean).join(': '));
  }
}

/** Returns the refusal that `work` throws. Its writes are not undone. */
export function attempted<Result>(work: () => Result): Result | ChainError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ChainError) return error;
    throw error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const GRPC_KINDS = {
  NotFound: SDK.keyNotFound,
  InvalidArgument: SDK.invalidRequest,
  Unknown: SDK.unknownRequest,
};

/** A query's refusal that carries a gRPC status, which decides its ABCI code and its HTTP status. */
export class StatusError extends ChainError {
  constructor(
    readonly status: keyof typeof GRPC_KINDS,
    readonly description: string,
  ) {
    super(GRPC_KINDS[status], `rpc error: code = ${status} desc = ${description}`);
  }
}
