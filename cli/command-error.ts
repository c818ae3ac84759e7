/** A failure whose message is all that a person needs, so it is printed without a stack. */
export class CommandError extends Error {}
