import { expect, test } from 'vitest';
import manifest from '@/package.json';
import { orrery } from './testing/orrery';

test('prints its version and its commands', async () => {
  expect(await orrery(['--version']).ended).toEqual({
    code: 0,
    stdout: `${manifest.version}\n`,
    stderr: '',
  });
  const help = await orrery(['--help']).ended;
  expect(help.code).toBe(0);
  expect(help.stdout).toMatch(/start.*localnet.*deploy.*inspect/s);
});

test.each([
  [[], 'Usage: orrery'],
  [['strat'], 'Did you mean start?'],
  [['start', '--prot', '1'], "unknown option '--prot'"],
  [['start', '4000'], 'too many arguments'],
  [['start', '--port'], 'argument missing'],
  [['start', '--port', 'abc'], 'Give a port from 1 to 65535'],
  [['start', '--port', '80.5'], 'Give a port from 1 to 65535'],
  [['start', '--rpc-port', '65536'], 'Give a port from 1 to 65535'],
  [['start', '--port', '4000', '--rpc-port', '4000'], 'Give each its own port'],
  [['start', '--data', ''], 'Give a path'],
  [['start', '--network', 'a.json', '--data', 'b'], 'cannot be used with'],
  [['start', '--network', 'absent.json'], 'Cannot read absent.json: there is no such file'],
  [['start', '--host', '127.0.0.2'], 'needs --network FILE'],
  [['start', '--host', '127.0.0.2', '--network', 'a.json', '--dev'], 'excludes --dev'],
  [['start', '--host', 'http://127.0.0.2'], 'Give an IP address'],
  [['localnet', '--app-origin', 'localhost:3000'], 'Give an origin'],
  [['localnet', '--app-origin', 'http://localhost:3000/polls'], 'Give an origin'],
  [['inspect'], "missing required argument 'file'"],
])('refuses %j', async (args, message) => {
  const { code, stdout, stderr } = await orrery(args).ended;
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
