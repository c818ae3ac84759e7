/** A failure whose message is all that a person needs, so it is printed without a stack. */
export class CommandError extends Error {}

export function systemErrorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}
