import { DirectSecp256k1HdWallet } from '@cosmjs/proto-signing';
import { describe, expect, test } from 'vitest';
import { moduleAddress } from '@/localnet/sdk/address';
import { actor, amino, direct, SPEC, stranger } from './actors';
import { send, usd } from './messages';
import { account, allBalances, balance } from './queries';
import { sign } from './sign';
import { conformingTwins } from './start';

const twins = await conformingTwins();
const payee = stranger(1);
const BECH32_WORDS = {
  wasmd: /invalid separator index -1/,
  local: /invalid checksum or characters/,
};

describe.each(Object.entries({ direct, amino }))('signed in %s mode', (mode, from) => {
  const pay = (amount, to = payee) => send(from, to, amount);
  const multiSend = (input: bigint) => ({
    typeUrl: '/cosmos.bank.v1beta1.MsgMultiSend',
    value: {
      inputs: [{ address: from.address, coins: usd(input) }],
      outputs: [payee, stranger(2)].map((address) => ({ address, coins: usd(2n) })),
    },
  });
  const ether = { denom: 'aeth', amount: String(10n ** 21n + 1n) };

  test.each([
    ['a send', 'ok', [pay(usd(5n))]],
    ['two assets, one past 2^64', 'ok', [pay([ether, ...usd(1n)])]],
    ['a send to oneself', 'ok', [pay(usd(5n), from.address)]],
    ['an upper-case recipient', 'ok', [pay(usd(5n), payee.toUpperCase())]],
    ['a multi-send', 'ok', [multiSend(4n)]],
    ['a multi-send that does not add up', 'failed bank/4', [multiSend(5n)]],
    [
      'overspending, which undoes the send before',
      'failed sdk/5',
      [pay(usd(1n)), pay(usd(10n ** 15n))],
    ],
    ['an asset that does not exist', 'failed sdk/5', [pay([{ denom: 'unone', amount: '1' }])]],
    ['a zero amount', 'failed sdk/10', [pay(usd(0n))]],
    ['coins out of order', 'failed sdk/10', [pay([...usd(1n), ether])]],
    ["another chain's address", 'failed sdk/7', [pay(usd(1n), stranger(1, 'osmo'))]],
    [
      'a module account',
      'failed sdk/4',
      [pay(usd(1n), moduleAddress(SPEC.prefix, 'fee_collector'))],
    ],
  ])('%s: %s', async (_, status, messages) => {
    expect(await twins.submit(from, messages)).toMatchObject({ status });
  });

  test('a recipient that is no address', async () => {
    const outcome = await twins.submit(from, [pay(usd(1n), 'nonsense')], {
      differences: [BECH32_WORDS],
    });
    expect(outcome.status).toBe('failed sdk/7');
  });

  test('a new account can spend what it is sent', async () => {
    const newcomer = await actor((await DirectSecp256k1HdWallet.generate()).mnemonic, mode);
    await twins.submit(from, [
      pay([{ denom: 'uorr', amount: '200000' }, ...usd(9n)], newcomer.address),
    ]);
    // Each chain numbers a new account in its own way, and the number is signed.
    const outcome = await twins.agree(async (subject) => {
      const tx = await sign(subject, newcomer, [send(newcomer, payee, usd(4n))]);
      const { status, events } = await subject.broadcast(tx);
      return {
        status,
        events: events.filter(({ attributes }) => attributes[0].key !== 'signature'),
      };
    });
    expect(outcome.status).toBe('ok');
  });
});

test.each([
  ['an account', 'ok', account({ address: direct.address })],
  ['an unknown account', 'failed sdk/22', account({ address: stranger(9) })],
  ['an empty address', 'failed sdk/18', account({ address: '' })],
  ['a balance', 'ok', balance({ address: direct.address, denom: 'aeth' })],
  ['the balance of an unknown account', 'ok', balance({ address: stranger(9), denom: 'uusd' })],
  ['a page of balances', 'ok', allBalances({ address: direct.address, pagination: { limit: 2n } })],
])('queries %s: %s', async (_, status, query) => {
  expect(await twins.agree(query)).toMatchObject({ status });
});

test.each([
  [`/cosmos/auth/v1beta1/accounts/${direct.address}`, 200],
  [`/cosmos/auth/v1beta1/accounts/${stranger(9)}`, 404],
  [`/cosmos/bank/v1beta1/balances/${direct.address}?pagination.limit=1`, 200],
  [`/cosmos/staking/v1beta1/delegations/${direct.address}`, 200],
  [`/cosmos/distribution/v1beta1/delegators/${direct.address}/rewards`, 200],
  [`/cosmos/tx/v1beta1/txs/${'AB'.repeat(32)}`, 404],
])('answers a wallet at %s', async (path, status) => {
  expect(await twins.agree((subject) => subject.get(path))).toMatchObject({ status });
});
