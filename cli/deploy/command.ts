import { Option, type Command } from 'commander';
import { ADMIN_POWERS, NO_ADMIN } from '@/lib/deploy/notes';
import { DEFAULT_DEPLOYMENT_NAME } from '@/lib/deploy/recipe';
import { CommandError } from '../command-error';

export interface DeployFlags {
  network?: string;
  preset?: string;
  features?: string;
  admin?: string;
  name: string;
  out?: string;
  yes?: true;
  acceptUnaudited?: true;
}

const PHRASE_SOURCE =
  'The recovery phrase comes from ORRERY_MNEMONIC, or else from a hidden prompt. It is never a flag.';

/** Ten words or more, which allows for a phrase that has lost one or two. */
const PHRASE = /([a-z]{3,8}[\s,][\s\d.,)]*){9}[a-z]{3}/i;

/** Commander would repeat a stray argument in its error, and that could be the phrase. */
function refusePhrases(flags: DeployFlags, strays: readonly string[]): void {
  if (Object.values(flags).some((value) => PHRASE.test(String(value)))) {
    throw new CommandError(`A flag's value looks like a recovery phrase. ${PHRASE_SOURCE}`);
  }
  if (strays.length === 0) return;
  const flag = /^(--[a-z-]{1,20})(=|$)/.exec(strays[0] ?? '')?.[1];
  const fault = flag ? `There is no flag ${flag}.` : 'orrery deploy takes only flags.';
  throw new CommandError(`${fault} Add --help to see them. ${PHRASE_SOURCE}`);
}

/** Values are checked in the action and not by Commander, so that `refusePhrases` comes first. */
export function defineDeploy(command: Command): void {
  command
    .description('deploy features to a chain and write the network file')
    .option('--network <file>', "deploy to this network file's first chain")
    .addOption(new Option('--preset <name>', 'deploy to a public chain').conflicts('network'))
    .option('--features <names>', 'separated by commas (default: those that the network lacks)')
    .option('--admin <address|self|none>', 'the migration admin; you must choose')
    .option('--name <name>', 'another name makes new contracts', DEFAULT_DEPLOYMENT_NAME)
    .option('--out <file>', 'the network file to write: a new one, or the one in --network')
    .option('--yes', 'sign without asking')
    .option('--accept-unaudited', 'acknowledge that the contracts are unaudited')
    .addHelpText('after', ['', ADMIN_POWERS, NO_ADMIN, '', PHRASE_SOURCE].join('\n'))
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async (flags: DeployFlags) => {
      refusePhrases(flags, command.args);
      await (await import('../commands/deploy')).deployFeatures(flags);
    });
}
