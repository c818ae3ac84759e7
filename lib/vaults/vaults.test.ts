import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { decimal } from '@/lib/amount/decimal';
import { identifyContract } from '@/lib/chain/identify-contract';
import { testWorld } from '@/lib/testing/world';
import { execute } from '@/lib/tx/message';
import { deploy } from '@/localnet/testing/client';
import * as index from './index-vault/messages';
import { matchDeposit } from './index-vault/plans';
import { previewDeposit, redeemableShares, supplyOf, worthOf } from './index-vault/preview';
import { readIndexVault } from './index-vault/vault';
import { placeOf } from './simple/holding';
import * as simple from './simple/messages';
import { readPosition, readSimpleVault } from './simple/queries';
import { freshSetting, setting } from './testing/setting';

const world = testWorld({ seeded: ['lend', 'vaults'] });

async function holdings({ rpc, vault }, address: string) {
  const position = await readPosition(rpc, await identifyContract(rpc, 'vault', vault), address);
  const facts = await readSimpleVault(rpc, vault);
  return position.holdings.map((one) => ({ ...one, place: placeOf(one, facts) }));
}

describe('on the seeded chain', () => {
  let at;
  beforeAll(async () => {
    at = await setting(world);
  });

  test('the review names every message of the three contracts', async () => {
    const { owner, user, vault, indexVault, lendStrategy, coin } = at;
    const [me, other] = [owner.address, user.address];
    const parties = { vault, sender: me, recipient: other };
    const [stored, lent] = await holdings(at, me);
    const basket = await readIndexVault(at.rpc, indexVault, me);
    const desired = basket.funds.map(({ asset }) => ({ asset, units: 1_000n }));
    const minimums = worthOf(basket, 0n);
    const move = (units) => ({ strategy: lendStrategy, change: coin(units) });
    await owner.send(execute(lendStrategy, me, { deposit: {} }, [coin(100n)]));
    await world.advance(3_600);

    for (const [title, message] of [
      ['Deposit in the vault', simple.deposit(parties, coin(9n))],
      ['Deposit in the vault', execute(vault, me, { andr_receive: { receive: null } }, [coin(9n)])],
      ['Withdraw from the vault', simple.withdraw(parties, stored, { units: 5n })],
      ['Withdraw from the vault’s strategy', simple.withdraw(parties, lent, { percent: 30 })],
      ['Set the vault’s strategy', simple.updateStrategy(vault, me, lendStrategy)],
      ['Hand over the vault', simple.updateOwner(vault, me, other)],
      [
        'Deposit in Orrery Index',
        index.depositForShares(indexVault, me, { desired, minimums, invest: true }),
      ],
      ['Withdraw from Orrery Index', index.withdrawShares(indexVault, me, basket.held, minimums)],
      ['Send shares of Orrery Index', index.transferShares(indexVault, me, other, 5n)],
      ['Collect the vault’s fees', index.collectFees(indexVault, me)],
      ['Invest idle funds', index.invest(basket, me, move(10n))],
      ['Rebalance the vault', index.rebalance(indexVault, me, [move(-10n), move(20n)])],
      ['Pause a strategy', index.setPaused(indexVault, me, lendStrategy, true)],
      ['Unpause a strategy', index.setPaused(indexVault, me, lendStrategy, false)],
      ['Empty and pause a strategy', index.emergencyWithdraw(indexVault, me, lendStrategy)],
      ['Change the vault’s manager', index.setRole(indexVault, me, 'manager', other)],
      [
        'Change the vault’s emergency manager',
        index.setRole(indexVault, me, 'emergency_manager', other),
      ],
      [
        'Change the vault’s fee receiver',
        index.setRole(indexVault, me, 'vault_fee_receiver', other),
      ],
      ['Lend through the strategy', execute(lendStrategy, me, { deposit: {} }, [coin(9n)])],
      [
        'Withdraw straight from the strategy',
        execute(lendStrategy, me, { withdraw: { denom: 'uusd', amount: '9' } }),
      ],
    ]) {
      expect(await owner.reviewOf(message)).toMatchObject({
        outcome: 'ready',
        descriptions: [{ title }],
      });
    }

    const partly = simple.deposit(parties, coin(50n, 'uorr'), {
      address: lendStrategy,
      fromBalance: 10n,
    });
    expect((await owner.reviewOf(partly)).descriptions[0].rows).toMatchObject([
      { label: 'Amount', amount: { units: 50n } },
      { label: 'From your vault balance', amount: { units: 10n } },
      { label: 'Strategy', address: lendStrategy },
      { label: 'For', address: other },
      { label: 'Attached', amount: { units: 40n } },
    ]);
  });

  test('each refusal is put into plain words', async () => {
    const { user, vault, indexVault, lendStrategy, coin } = at;
    const me = user.address;
    const parties = { vault, sender: me, recipient: me };
    const basket = await readIndexVault(at.rpc, indexVault);
    const each = (units) => basket.funds.map(({ asset }) => ({ asset, units }));
    const join = (desired, minimums) =>
      index.depositForShares(indexVault, me, { desired, minimums, invest: false });
    const take = (portion) => simple.withdraw(parties, { amount: coin(0n) }, portion);
    const earn = (units, address, fromBalance = 0n) =>
      simple.deposit(parties, coin(units), { address, fromBalance });
    await user.send(simple.deposit(parties, coin(10n)));

    for (const [cause, message] of [
      [/deposit is empty/, simple.deposit(parties, coin(0n))],
      [/could never use it/, simple.deposit({ ...parties, recipient: vault }, coin(1n))],
      [/at least 3 base units/, earn(2n, lendStrategy)],
      [/not that much/, earn(20n, lendStrategy, 11n)],
      [/just changed the strategy/, earn(20n, indexVault)],
      [/not that much/, take({ units: 11n })],
      [/more than nothing/, take({ units: 0n })],
      [/at most 100%/, take({ percent: 101 })],
      [/Only the vault’s owner/, simple.updateStrategy(vault, me, lendStrategy)],
      [/too small/, join(each(0n), each(0n))],
      [/below your minimum/, join(each(100n), each(100n))],
      [/not the desired amounts/, join([coin(9n, 'sat'), ...each(9n).slice(1)], each(0n))],
      [/does not match/, join([coin(9n)], each(0n))],
      [/too small/, index.withdrawShares(indexVault, me, 0n, each(0n))],
      [/that many shares/, index.withdrawShares(indexVault, me, 1_000n, each(0n))],
      [
        /Only the vault’s manager/,
        index.invest(basket, me, { strategy: lendStrategy, change: coin(9n) }),
      ],
      [/or the emergency manager/, index.emergencyWithdraw(indexVault, me, lendStrategy)],
    ]) {
      expect(await user.refusal(message)).toMatch(cause);
    }
  });

  test('a new strategy address is doubted, and coins at the earlier one can still be withdrawn', async () => {
    const { owner, vault, oracle } = at;
    const { contract: next } = await deploy(owner, 'lend_strategy', { red_bank: oracle });
    const change = simple.updateStrategy(vault, owner.address, next);
    expect((await owner.reviewOf(change)).descriptions[0].warnings).toEqual([
      expect.stringMatching(/not this network’s Red Bank/),
    ]);
    expect(await owner.refusal(simple.updateStrategy(vault, owner.address, oracle))).toMatch(
      /not a strategy/,
    );
    await owner.send(change);

    const [, lent] = await holdings(at, owner.address);
    expect(lent.place).toBe('In an earlier strategy');
    const parties = { vault, sender: owner.address, recipient: owner.address };
    await owner.send(simple.withdraw(parties, lent, { percent: 100 }));
    expect(await holdings(at, owner.address)).toMatchObject([{ place: 'In the vault' }]);
  });

  test('with an original, only its interface is used and no coins are lost', async () => {
    const { contract: vault } = await deploy(at.owner, 'vault_original', {
      strategy_address: at.lendStrategy,
    });
    const original = await setting(world, { ...world.chain().contracts, vault });
    const { user, coin } = original;
    const parties = { vault, sender: user.address, recipient: user.address };
    expect(await holdings(original, user.address)).toEqual([]);

    const overpaying = (to, funds) =>
      execute(to, user.address, { deposit: { amount: { denom: 'uusd', amount: '5' } } }, funds);
    for (const funds of [[coin(6n)], [coin(5n), coin(1n, 'uatom')]]) {
      expect(await user.refusal(overpaying(vault, funds))).toMatch(/would keep the coins/);
      expect((await at.user.reviewOf(overpaying(at.vault, funds))).outcome).toBe('ready');
    }

    await user.send(
      simple.deposit(parties, coin(100n)),
      simple.deposit(parties, coin(1_000n), { address: undefined, fromBalance: 40n }),
    );
    const [stored, lent] = await holdings(original, user.address);
    expect([stored.amount.units, lent.place]).toEqual([60n, 'In the strategy']);
    const elsewhere = { ...parties, recipient: at.owner.address };
    expect(await user.refusal(simple.withdraw(elsewhere, lent, { percent: 100 }))).toMatch(
      /ignores the recipient/,
    );
    expect((await user.reviewOf(simple.withdraw(parties, lent, { percent: 100 }))).outcome).toBe(
      'ready',
    );
  });
});

describe('on a fresh deployment', () => {
  let at;
  const read = () => readIndexVault(at.rpc, at.indexVault, at.user.address);
  const inAssets = (vault, units) =>
    vault.funds.map(({ asset }, position) => ({ asset, units: units[position] }));
  const join = (vault, desired, invest = false) =>
    index.depositForShares(vault.address, at.user.address, {
      desired,
      minimums: worthOf(vault, 0n),
      invest,
    });
  const FIRST = [70_000_003n, 31_000_001n, 1_234_567n];

  beforeAll(async () => {
    at = await freshSetting(world);
    const empty = await read();
    await at.user.send(join(empty, inAssets(empty, FIRST)));
  });

  test('previews equal what the contract does, with the fees', async () => {
    const drawn = fc.record({
      seconds: fc.integer({ min: 1, max: 30_000_000 }),
      lead: fc.bigInt(100n, 90_000_000n),
      part: fc.bigInt(1n, 60n),
    });

    /** Without interest, only the time differs between a read and the transaction's block. */
    async function act(message) {
      const before = await read();
      await at.user.send(message(before));
      const after = await read();
      const changes = after.funds.map(({ asset, total }, position) => ({
        asset,
        units: total - before.funds[position].total,
      }));
      return { atBlock: { ...before, now: after.feesCollectedAt }, after, changes };
    }

    for (const { seconds, lead, part } of fc.sample(drawn, 8)) {
      await world.advance(seconds);
      const room = { tolerance: decimal('0.01'), spendable: FIRST.map(() => 10n ** 9n) };
      const desired = matchDeposit(await read(), at.coin(lead), room);
      const joined = await act((vault) => join(vault, desired));
      expect(previewDeposit(joined.atBlock, desired)).toEqual({
        shares: joined.after.held - joined.atBlock.held,
        taken: joined.changes,
      });

      await world.advance(seconds);
      const shares = (joined.after.held * part) / 100n;
      const left = await act((vault) =>
        index.withdrawShares(vault.address, at.user.address, shares, worthOf(vault, 0n)),
      );
      expect(worthOf(left.atBlock, -shares)).toEqual(left.changes);
      expect(left.after.minted).toBe(supplyOf(left.atBlock) - shares);
    }
  });

  test('a missing market, a paused strategy and a dry bank each give their reason', async () => {
    const { owner, user, coin, redBank, oracle, indexVault, lendStrategy } = at;
    const vault = await read();
    const investing = index.invest(vault, owner.address, {
      strategy: lendStrategy,
      change: coin(vault.funds[1].idle),
    });
    expect(await owner.refusal(investing)).toMatch(/no market for this asset/);

    const seeded = await owner.client.queryContractSmart(world.chain().contracts.redBank, {
      market: { denom: 'uusd' },
    });
    const params = Object.fromEntries(
      Object.entries(seeded).filter(([key]) => !/^denom$|index|_rate$|scaled$/.test(key)),
    );
    const loan = { denom: 'uusd', amount: String(vault.funds[1].idle / 2n) };
    await owner.send(
      execute(oracle, owner.address, {
        set_price_source: { denom: 'uusd', price_source: { fixed: { price: '1' } } },
      }),
      execute(redBank, owner.address, { init_asset: { denom: 'uusd', params } }),
      execute(redBank, owner.address, {
        update_uncollateralized_loan_limit: {
          user: owner.address,
          denom: 'uusd',
          new_limit: loan.amount,
        },
      }),
      investing,
      execute(redBank, owner.address, { borrow: loan }),
      index.setPaused(indexVault, owner.address, lendStrategy, true),
    );
    expect(await owner.refusal(investing)).toMatch(/is paused/);
    expect(await user.refusal(join(vault, inAssets(vault, FIRST), true))).toMatch(/is paused/);

    const most = redeemableShares(await read());
    const leave = (shares) =>
      index.withdrawShares(indexVault, user.address, shares, worthOf(vault, 0n));
    expect(await user.refusal(leave((most * 101n) / 100n))).toMatch(/lent out too much/);
    expect((await user.reviewOf(leave((most * 99n) / 100n))).outcome).toBe('ready');
  });
});
