import { execute, type Execute, type Message } from '@/lib/tx/message';
import type { SignedAction } from './action';
import type { ExecuteMsg } from './generated';

const call: Execute<ExecuteMsg> = execute;

export const executeDirectly = (
  account: string,
  owner: string,
  msgs: readonly unknown[],
): Message => execute(account, owner, { execute: { msgs } });

export const submitAction = (sender: string, { msgs, signed, nonce }: SignedAction): Message =>
  execute(signed.account, sender, { execute_signed: { msgs, signed, nonce } });

export const cancelAction = (account: string, owner: string, nonce: string): Message =>
  call(account, owner, { cancel_action: { nonce } });

export const cancelAllActions = (account: string, owner: string): Message =>
  call(account, owner, { cancel_all_actions: {} });

/** To nobody, it withdraws the offer. */
export const offerAccount = (account: string, owner: string, to: string | null): Message =>
  call(account, owner, { offer_account: { to } });

export const acceptAccount = (account: string, sender: string): Message =>
  call(account, sender, { accept_account: {} });
