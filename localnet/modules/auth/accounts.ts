import { BaseAccount } from 'cosmjs-types/cosmos/auth/v1beta1/auth';
import type { Context } from '../../sdk/context';
import { nextInSequence, Table } from '../../store/table';

const NEW_ACCOUNT_GAS = 10_000;

export function accounts({ store }: Context): Table<BaseAccount> {
  return new Table<BaseAccount>(store.scope('auth', 'accounts'), BaseAccount);
}

export function ensureAccount(context: Context, address: string): void {
  if (accounts(context).get(address)) return;
  context.gas.consume(NEW_ACCOUNT_GAS, 'WriteFlat');
  const accountNumber = nextInSequence(context.store, 'account') - 1n;
  accounts(context).set(address, { address, accountNumber, sequence: 0n });
}
