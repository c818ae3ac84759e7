import { Option, type Command } from 'commander';
import { parseInterval, parsePath } from '../flags';

export interface AttestFlags {
  network: string;
  interval: number;
  once?: true;
  codeFor?: string;
  builtIn?: true;
}

export function defineAttest(command: Command): void {
  command
    .description('sign other chains’ packet commitments, with the key of ORRERY_MNEMONIC')
    .requiredOption('--network <file>', 'the network with the attestation contract', parsePath)
    .option('--interval <seconds>', 'the pause between rounds', parseInterval, 6)
    .option('--once', 'do one round, then exit')
    .addOption(
      new Option(
        '--code-for <address>',
        'print the code with which this account registers the key, then exit',
      ).conflicts(['once', 'builtIn']),
    )
    .option('--built-in', 'run the three attestators with published keys, on a local chain')
    .action(async (flags: AttestFlags) => (await import('../commands/attest')).attest(flags));
}
