import { InvalidArgumentError, type Command } from 'commander';
import { httpUrl } from '@/lib/text/http-url';
import { parseInterval, parsePath } from '../flags';

export interface KeeperFlags {
  network: string;
  /** Origins. */
  allowHost?: string[];
  interval: number;
  once?: true;
}

/** A bare host means https. */
export function parseAllowedHost(typed: string): string {
  const text = typed.includes('://') ? typed.trim() : `https://${typed.trim()}`;
  const url = httpUrl(text);
  if (!url || url.href !== `${url.origin}/` || /[*,]/.test(text)) {
    throw new InvalidArgumentError(
      'Give one host with no path or wildcard, such as api.example.com.',
    );
  }
  return url.origin;
}

export function defineKeeper(command: Command): void {
  command
    .description('execute the jobs that are due, with the account of ORRERY_MNEMONIC')
    .requiredOption('--network <file>', 'the network whose jobs contract to watch', parsePath)
    .option(
      '--allow-host <host...>',
      'fetch external variables from these hosts (default: none)',
      (host: string, earlier: string[] | undefined) => [...(earlier ?? []), parseAllowedHost(host)],
    )
    .option('--interval <seconds>', 'the pause between rounds', parseInterval, 6)
    .option('--once', 'do one round, then exit')
    .action(async (flags: KeeperFlags) => (await import('../commands/keeper')).keeper(flags));
}
