import { BaseAccount } from 'cosmjs-types/cosmos/auth/v1beta1/auth';
import { QueryAccountRequest, QueryAccountResponse } from 'cosmjs-types/cosmos/auth/v1beta1/query';
import { DelayedVestingAccount } from 'cosmjs-types/cosmos/vesting/v1beta1/vesting';
import type { Any } from 'cosmjs-types/google/protobuf/any';
import { chainName } from '@/config/network';
import { abciQuery } from './abci';
import { ProblemError, QueryError } from './errors';
import type { Rpc } from './rpc';

export interface AccountState {
  accountNumber: bigint;
  sequence: bigint;
  /** The block after which this was so. */
  atHeight: bigint;
}

const VESTING =
  /^\/cosmos\.vesting\.v1beta1\.((Continuous|Delayed|Periodic)Vesting|PermanentLocked)Account$/;

function baseAccountOf({ typeUrl, value }: Any): BaseAccount | undefined {
  if (typeUrl === BaseAccount.typeUrl) return BaseAccount.decode(value);
  // Every kind of vesting account starts with the one field that the delayed kind has.
  if (VESTING.test(typeUrl))
    return DelayedVestingAccount.decode(value).baseVestingAccount?.baseAccount;
  return undefined;
}

/** Nothing when the chain has never seen the address. A sequence is read or it is an error. */
export async function readAccount(rpc: Rpc, address: string): Promise<AccountState | undefined> {
  const request = QueryAccountRequest.encode({ address });
  const path = '/cosmos.auth.v1beta1.Query/Account';
  const answer = await abciQuery(rpc, path, request, QueryAccountResponse).catch(
    (error: unknown) => {
      if (error instanceof QueryError && /account \S+ not found/.test(error.message)) return;
      throw error;
    },
  );
  if (!answer) return undefined;

  const base = answer.account && baseAccountOf(answer.account);
  if (!base) {
    throw new ProblemError({
      cause: `Orrery cannot sign for the kind of account that this is on ${chainName(rpc.chain)}.`,
      nextStep: 'Use an ordinary Cosmos account, or that chain’s own app.',
      raw: `account type: ${answer.account?.typeUrl ?? 'none given'}`,
    });
  }
  return { accountNumber: base.accountNumber, sequence: base.sequence, atHeight: answer.atHeight };
}
