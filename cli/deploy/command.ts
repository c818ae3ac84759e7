import { Option, type Command } from 'commander';
import { ADMIN_POWERS, NO_ADMIN } from '@/lib/deploy/notes';
import { DEFAULT_DEPLOYMENT_NAME } from '@/lib/deploy/recipe';
import { PHRASE_SOURCE, refusePhrases } from './stray-phrase';

export interface DeployFlags {
  network?: string;
  preset?: string;
  chain?: string;
  features?: string;
  admin?: string;
  name: string;
  out?: string;
  yes?: true;
  acceptUnaudited?: true;
}

/** Values are checked in the action and not by Commander, so that `refusePhrases` comes first. */
export function defineDeploy(command: Command): void {
  command
    .description('deploy features to a chain and write the network file')
    .option('--network <file>', 'deploy to a chain of this network file')
    .addOption(new Option('--preset <name>', 'deploy to a public chain').conflicts('network'))
    .option('--chain <id>', "one of the network's chains (default: the first)")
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
      refusePhrases(Object.values(flags), command.args);
      await (await import('../commands/deploy')).deployFeatures(flags);
    });
}
