import { execute, type Execute, type Message } from '@/lib/tx/message';
import type { Account } from './dids';
import type { ExecuteMsg as ActivityMsg } from './generated/activity';
import type { ExecuteMsg } from './generated/manager';

const manage: Execute<ExecuteMsg> = execute;

export const createDid = (manager: string, sender: string) =>
  manage(manager, sender, { create_did: {} });

/** `signature` is the account's, of `readConsentText`. */
export const linkAddress = (
  manager: string,
  controller: string,
  { chainId, address }: Account,
  signature: string,
) => manage(manager, controller, { link_address: { chain_id: chainId, address, signature } });

export const unlinkAddress = (manager: string, controller: string, { chainId, address }: Account) =>
  manage(manager, controller, { unlink_address: { chain_id: chainId, address } });

export const registerActivity = (manager: string, owner: string, activity: string) =>
  manage(manager, owner, { register_activity: { contract_address: activity } });

export const removeActivity = (manager: string, owner: string, activity: string) =>
  manage(manager, owner, { remove_activity: { contract_address: activity } });

/** With nobody, it withdraws the proposal. */
export const proposeOwner = (manager: string, owner: string, proposed: string | null) =>
  manage(manager, owner, { propose_owner: { owner: proposed } });

export const acceptOwnership = (manager: string, proposed: string) =>
  manage(manager, proposed, { accept_ownership: {} });

/** Only an activity that asks another chain has a timeout. */
export function performActivity(
  activity: string,
  sender: string,
  didId: string,
  timeoutMillis?: number,
): Message {
  const params =
    timeoutMillis === undefined ? {} : { timeout_seconds: Math.ceil(timeoutMillis / 1000) };
  const msg: ActivityMsg = { perform_activity: { did_id: didId, activity_params: params } };
  return execute(activity, sender, msg);
}
