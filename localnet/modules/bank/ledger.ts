import { formatCoins, type Coin } from '../../sdk/coins';
import type { Context } from '../../sdk/context';
import { ChainError, SDK } from '../../sdk/errors';
import { event } from '../../sdk/events';
import { adjust, integerCodec, Table } from '../../store/table';
import { ensureAccount } from '../auth/accounts';

/** What wasmd's reads and writes of one balance come to. */
const BALANCE_CHANGE_GAS = 7_000;

/** By denom. A balance of zero has no entry. */
export function balances({ store }: Context, address: string): Table<bigint> {
  return new Table(store.scope('bank', 'balances', address), integerCodec);
}

export function supply({ store }: Context): Table<bigint> {
  return new Table(store.scope('bank', 'supply'), integerCodec);
}

export function debit(context: Context, spender: string, coins: readonly Coin[]): void {
  const held = balances(context, spender);
  for (const { denom, amount } of coins) {
    context.gas.consume(BALANCE_CHANGE_GAS, 'WriteFlat');
    const balance = held.get(denom) ?? 0n;
    if (balance < amount) {
      const detail = `spendable balance ${balance}${denom} is smaller than ${amount}${denom}`;
      throw new ChainError(SDK.insufficientFunds, detail);
    }
    adjust(held, denom, -amount);
  }
  context.events.push(event('coin_spent', { spender, amount: formatCoins(coins) }));
}

export function credit(context: Context, receiver: string, coins: readonly Coin[]): void {
  ensureAccount(context, receiver);
  for (const { denom, amount } of coins) {
    context.gas.consume(BALANCE_CHANGE_GAS, 'WriteFlat');
    adjust(balances(context, receiver), denom, amount);
  }
  context.events.push(event('coin_received', { receiver, amount: formatCoins(coins) }));
}

export function transfer(
  context: Context,
  sender: string,
  recipient: string,
  coins: readonly Coin[],
): void {
  debit(context, sender, coins);
  credit(context, recipient, coins);
  context.events.push(
    event('transfer', { recipient, sender, amount: formatCoins(coins) }),
    event('message', { sender }),
  );
}

export function mint(context: Context, minter: string, coins: readonly Coin[]): void {
  credit(context, minter, coins);
  for (const { denom, amount } of coins) adjust(supply(context), denom, amount);
  context.events.push(event('coinbase', { minter, amount: formatCoins(coins) }));
}

export function burn(context: Context, burner: string, coins: readonly Coin[]): void {
  debit(context, burner, coins);
  for (const { denom, amount } of coins) adjust(supply(context), denom, -amount);
  context.events.push(event('burn', { burner, amount: formatCoins(coins) }));
}
