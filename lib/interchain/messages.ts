import type { RemoteMessage } from '@/lib/actions/messages';
import { withTimeout } from '@/lib/actions/timeout';
import type { Rpc } from '@/lib/chain/rpc';
import { execute, type Execute, type Fresh, type Message } from '@/lib/tx/message';
import type { ExecuteMsg } from './generated';

const call: Execute<ExecuteMsg> = execute;

interface Batch {
  host: Rpc;
  messages: readonly RemoteMessage[];
  memo: string;
  timeoutMs: number;
}

export function sendActions(
  controller: string,
  owner: string,
  { host, messages, memo, timeoutMs }: Batch,
): Fresh {
  return {
    async build() {
      const send_cosmos_msgs = {
        messages: await Promise.all(
          messages.map((message) => withTimeout(host, message, timeoutMs)),
        ),
        packet_memo: memo || undefined,
        timeout_seconds: Math.ceil(timeoutMs / 1000),
      };
      return [execute(controller, owner, { send_cosmos_msgs })];
    },
  };
}

export const closeChannel = (controller: string, owner: string): Message =>
  call(controller, owner, { close_channel: {} });

/** With the options that it was last opened with, and so to the same account. */
export const reopenChannel = (controller: string, owner: string): Message =>
  call(controller, owner, { create_channel: {} });

export const setCallbackAddress = (
  controller: string,
  owner: string,
  address: string | null,
): Message => call(controller, owner, { update_callback_address: { callback_address: address } });

export const offerOwnership = (controller: string, owner: string, to: string): Message =>
  call(controller, owner, { update_ownership: { transfer_ownership: { new_owner: to } } });

export const acceptOwnership = (controller: string, sender: string): Message =>
  call(controller, sender, { update_ownership: 'accept_ownership' });
