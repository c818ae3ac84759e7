import type { MsgExecuteContract } from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import { readPlain } from '@/lib/json/plain';
import { fromUtf8 } from '@/lib/text/bytes';
import type { ContractCall } from './describer';
import { hookOf } from './hook';
import type { Message } from './message';

export function callOf({ contract, sender, msg, funds }: MsgExecuteContract): ContractCall {
  return { contract, sender, funds, msg: readPlain(fromUtf8(msg)) };
}

/** Nothing for a migration or a change of admin, which name a contract without calling it. */
export function callIn(message: Message): ContractCall | undefined {
  const isCall = message.typeUrl === '/cosmwasm.wasm.v1.MsgExecuteContract';
  return isCall ? callOf(message.value) : undefined;
}

/**
 * The contract that each message is meant for, by position, with '' for one that calls none. For a
 * token or an NFT that is sent to a contract, that is the contract which receives it.
 */
export function contractsCalled(messages: readonly Message[]): string[] {
  return messages.map(callIn).map((call) => (call ? (hookOf(call) ?? call).contract : ''));
}
