#!/usr/bin/env node
import { CommandError } from './command-error';
import { program } from './program';

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof CommandError ? error.message : error);
  // A server that had started before the failure would otherwise keep the process alive.
  process.exit(1);
}
