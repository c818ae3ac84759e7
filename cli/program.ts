import { Command, Option } from 'commander';
import manifest from '@/package.json';
import { defineAttest } from './attest/command';
import type { LocalnetFlags } from './commands/localnet';
import type { StartFlags } from './commands/start';
import { defineDeploy } from './deploy/command';
import { withoutPhrase } from './deploy/stray-phrase';
import { loopbackOrigins, parseHost, parseOrigin, parsePath, parsePort } from './flags';
import { defineKeeper } from './keeper/command';

const APP_PORT = 3000;
const RPC_PORT = 26657;

const rpcPort = new Option('--rpc-port <port>', "the local network's port; 0 picks a free one")
  .argParser(parsePort)
  .default(RPC_PORT);

const data = new Option('--data <dir>', 'where the local network keeps its state')
  .argParser(parsePath)
  .default('.orrery/data');

export const program = new Command('orrery')
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({ outputError: (error, write) => write(withoutPhrase(error)) })
  .showHelpAfterError('Add --help to see the usage.');

// Each command's code is imported in its action, so that none pays for another's.

program
  .command('start')
  .description('serve the app, with the local network unless a network file is given')
  .option('--port <port>', "the app's port; 0 picks a free one", parsePort, APP_PORT)
  .addOption(rpcPort)
  .addOption(data)
  .addOption(
    new Option('--network <file>', 'use the chains in this network file')
      .argParser(parsePath)
      .conflicts(['rpcPort', 'data']),
  )
  .option('--host <address>', 'with --network, listen here and not on 127.0.0.1', parseHost)
  .addOption(new Option('--dev', 'serve from source, with hot reload').hideHelp())
  .addOption(new Option('--preflight', 'check the flags and the ports, then exit').hideHelp())
  .action(async (flags: StartFlags) => (await import('./commands/start')).start(flags));

program
  .command('localnet')
  .description('run the local network alone')
  .addOption(rpcPort)
  .addOption(data)
  .option(
    '--app-origin <url...>',
    `the sites that may call it from a browser (default: ${loopbackOrigins(APP_PORT).join(' ')})`,
    (url: string, earlier: string[] | undefined) => [...(earlier ?? []), parseOrigin(url)],
  )
  .action(async (flags: Omit<LocalnetFlags, 'appOrigin'> & { appOrigin?: string[] }) => {
    const { localnet } = await import('./commands/localnet');
    await localnet({ appOrigin: loopbackOrigins(APP_PORT), ...flags });
  });

defineDeploy(program.command('deploy'));
defineKeeper(program.command('keeper'));
defineAttest(program.command('attest'));

program
  .command('inspect')
  .description('print as JSON what the app reads from a network file, an invoice or a credential')
  .argument('<file>', 'the file; its content tells what it is', parsePath)
  .action(async (file: string) => (await import('./commands/inspect')).inspect(file));

program
  .command('health')
  .description('answer questions about credit accounts, given as JSON lines on standard input')
  .action(async () => (await import('./commands/health')).health());
