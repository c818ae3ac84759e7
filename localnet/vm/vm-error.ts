/** Bytecode that is not a valid contract, or a contract that broke the rules of its host. */
export class VmError extends Error {}
