import { expect, test } from 'vitest';
import { ADMIN_POWERS } from '@/lib/deploy/notes';
import { tempFolder } from '@/scripts/testing/temp-folder';
import { NETWORK_FILE, orrery } from '../testing/orrery';

const FILE = ['--network', 'in.json'];
const CHOSEN = [...FILE, '--admin', 'none', '--out', 'out.json', '--accept-unaudited'];
const PHRASE = Array(12).fill('zebra');

/** With no phrase set, no run gets as far as calling a chain. */
async function refusal(flags: string[]) {
  const folder = tempFolder({ 'in.json': JSON.stringify(NETWORK_FILE) });
  const { code, stdout, stderr } = await orrery(['deploy', ...flags], folder).ended;
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  return stderr;
}

test.each([
  [[], 'Choose the chain'],
  [['--preset', 'atlantis'], 'one of: archway'],
  [[...FILE, '--preset', 'juno'], 'cannot be used with'],
  [FILE, ADMIN_POWERS],
  [['--preset', 'Juno', '--admin', 'me'], 'start with juno1'],
  [[...FILE, '--admin', 'none'], '--out FILE'],
  [[...CHOSEN, '--features', 'polls,pols'], '--features takes one or more of: polls'],
  [[...CHOSEN, '--name', ' '], '--name is empty'],
  [[...CHOSEN, '--yess'], 'There is no flag --yess'],
  [CHOSEN, 'Set ORRERY_MNEMONIC'],
])('refuses %j', async (flags, message) => {
  expect(await refusal(flags)).toContain(message);
});

test.each([
  [PHRASE],
  [[`--mnemonic=${PHRASE.join(' ')}`]],
  [['--network', ...PHRASE]],
  [['--network', PHRASE.join(' ')]],
  [[...CHOSEN, '--name', PHRASE.join('\n')]],
])('never repeats a phrase given as an argument %#', async (flags) => {
  const stderr = await refusal(flags);
  expect(stderr).toContain('It is never a flag');
  expect(stderr).not.toContain('zebra');
});

test.each([[PHRASE], [[`ORRERY_MNEMONIC=${PHRASE.join(' ')}`]]])(
  'never repeats a phrase given before the command %#',
  async (before) => {
    const { code, stderr } = await orrery([...before, 'deploy']).ended;
    expect([code, stderr]).toEqual([1, expect.stringContaining('It is never a flag')]);
    expect(stderr).not.toContain('zebra');
  },
);
