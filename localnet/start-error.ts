/** A failure to start whose message tells the person what to do about it. */
export class StartError extends Error {
  override name = 'StartError';
}

export function systemErrorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}
