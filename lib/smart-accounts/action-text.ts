import * as v from 'valibot';
import { EXECUTE, SEND, TRANSFER } from '@/lib/actions/shapes';
import type { UnsignedAction } from './action';
import { ACTION_HEADING } from './signatures';

interface Coin {
  denom: string;
  amount: string;
}

const areWords = (address: string, coins: Coin[]) =>
  [address, ...coins.map(({ denom }) => denom)].every((word) => /^[\w/:.-]+$/.test(word));

const coinList = (coins: Coin[]) =>
  coins.map(({ amount, denom }) => `${amount} ${denom}`).join(' and ') || 'nothing';

/** The same JSON, with nothing in it that a wallet could draw wrongly. */
export const toAscii = (json: string): string =>
  json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function line(message: unknown): string {
  if (v.is(SEND, message)) {
    const { to_address: to, amount } = message.bank.send;
    if (areWords(to, amount)) return `Send ${coinList(amount)} to ${to}`;
  }
  if (v.is(EXECUTE, message)) {
    const { contract_addr: contract, msg, funds } = message.wasm.execute;
    if (areWords(contract, funds) && /^[ -~]*$/.test(atob(msg))) {
      return `Call ${contract}, paying ${coinList(funds)}, with ${atob(msg)}`;
    }
  }
  if (v.is(TRANSFER, message)) {
    const { transfer } = message.ibc;
    const timeout = { block: null, ...transfer.timeout };
    return line({ ibc: { transfer: { ...transfer, timeout, memo: null } } });
  }
  return toAscii(JSON.stringify(message));
}

/**
 * What the owner signs, as the contract writes it for the messages that the editors make. It is
 * written here and not fetched, so that no node chooses what a wallet is asked to sign.
 */
export function actionText({ msgs, signed, nonce }: UnsignedAction): string {
  const expires = new Date(signed.expires * 1000).toISOString();
  return [
    ACTION_HEADING,
    'Anyone who has this signature can make the account do the following, once.',
    `Chain: ${signed.chain_id}`,
    `Account: ${signed.account}`,
    `Generation: ${signed.generation}`,
    `Nonce: ${nonce}`,
    `Expires: ${expires.slice(0, 10)} ${expires.slice(11, 19)} UTC`,
    ...msgs.map((message, position) => `${position + 1}. ${line(message)}`),
  ].join('\n');
}
