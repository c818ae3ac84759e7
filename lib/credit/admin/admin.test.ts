import { beforeAll, expect, test } from 'vitest';
import { decimal } from '@/lib/amount/decimal';
import { builtInActor } from '@/lib/testing/actors';
import { testWorld } from '@/lib/testing/world';
import { execute } from '@/lib/tx/message';
import { describeAdmin } from './describe-manager';
import { changeOwner, createPool, setAllowedCoins, setCloseFactor, setVaults } from './messages';
import { editVault, readVaultFields, readVaultTerms } from './vault-terms';

const world = testWorld({ seeded: ['lend', 'credit'] });
let owner, stranger, manager, pools, vaults;

beforeAll(async () => {
  [owner, stranger] = await Promise.all([0, 1].map((index) => builtInActor(world.rpc(), index)));
  ({ creditManager: manager, pools } = world.chain().contracts);
  vaults = await readVaultTerms(world.rpc(), manager);
});

const described = ({ value }) =>
  describeAdmin(
    { ...value, msg: JSON.parse(new TextDecoder().decode(value.msg)) },
    { rpc: world.rpc(), history: [] },
  );

test('a review of the allowed coins shows what changes', async () => {
  const denoms = ['uusd', 'aeth', 'uatom', 'uorr', 'lp/1', 'lp/2', 'lp/3', 'uosmo'];
  const { rows, warnings } = await described(setAllowedCoins(manager, owner.address, denoms));
  expect(rows.slice(0, 2)).toEqual([
    { label: 'Added', text: 'uosmo' },
    { label: 'Removed', text: 'ORR/USD shares, BTC' },
  ]);
  expect(warnings).toEqual([expect.stringMatching(/backs no new borrowing/)]);
});

test('an edit of one vault keeps the other, and warns of a lower threshold', async () => {
  const terms = { ...vaults[0], threshold: decimal('0.5') };
  const edit = await described(await editVault(world.rpc(), manager, owner.address, terms));
  expect(edit.rows).toEqual([
    { label: 'Vault', address: terms.address },
    { label: 'Liquidation threshold', text: '55% → 50%' },
  ]);
  expect(edit.warnings).toEqual([expect.stringMatching(/liquidatable at once/)]);

  const removal = await described(setVaults(manager, owner.address, [vaults[0]]));
  expect(removal.rows).toEqual([{ label: 'Removed vault', address: vaults[1].address }]);
  expect(removal.warnings).toEqual([expect.stringMatching(/closed vault/)]);
});

test('a setting that the review would not show makes the message unknown', async () => {
  const updates = { max_close_factor: '0.4', oracle: stranger.address };
  const message = execute(manager, owner.address, { update_config: { updates } });
  expect(await described(message)).toBeUndefined();
});

test.each([
  ['50', '50', true],
  ['0', '100', true],
  ['50.1', '50', false],
  ['50', '100.1', false],
])(
  'form and contract agree on a max LTV of %s and a threshold of %s per cent',
  async (ltv, line, ok) => {
    const { values } = readVaultFields(
      { maxLtv: ltv, threshold: line, cap: '5' },
      { symbol: 'ORR', decimals: 6 },
    );
    const terms = { ...vaults[0], maxLtv: decimal(ltv) / 100n, threshold: decimal(line) / 100n };
    expect(values).toEqual(
      ok ? { maxLtv: terms.maxLtv, threshold: terms.threshold, cap: 5_000_000n } : undefined,
    );
    expect(await owner.refusal(setVaults(manager, owner.address, [terms]))).toBe(
      ok ? undefined : 'The contract does not accept one of these settings.',
    );
  },
);

test('each refusal is put into plain words', async () => {
  const { address } = stranger;
  for (const [account, message, cause] of [
    [stranger, setCloseFactor(manager, address, decimal('0.4')), /does not hold the role/],
    [stranger, createPool(pools, address, 'sat', 'aeth'), /does not hold the role/],
    [stranger, changeOwner(pools, address, 'accept_proposed'), /not on offer/],
    [owner, createPool(pools, owner.address, 'sat', 'sat'), /two different coins/],
  ]) {
    expect(await account.refusal(message)).toMatch(cause);
  }
});
