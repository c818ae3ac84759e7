import { expiresAt } from '@/lib/chain/expiration';
import { toBase64, toUtf8 } from '@/lib/text/bytes';
import { execute, type Execute, type Message } from '@/lib/tx/message';
import type { ExecuteMsg } from './generated';

const call: Execute<ExecuteMsg> = execute;

export function transferToken(token: string, from: string, to: string, units: bigint): Message {
  return call(token, from, { transfer: { recipient: to, amount: String(units) } });
}

/** `json` is passed on as it is written, since parsing it would round large numbers. */
export function sendToken(
  token: string,
  from: string,
  { contract, units, json }: { contract: string; units: bigint; json: string },
): Message {
  const msg = toBase64(toUtf8(json));
  return call(token, from, { send: { contract, amount: String(units), msg } });
}

export function burnToken(token: string, owner: string, units: bigint): Message {
  return call(token, owner, { burn: { amount: String(units) } });
}

export function mintToken(token: string, minter: string, to: string, units: bigint): Message {
  return call(token, minter, { mint: { recipient: to, amount: String(units) } });
}

export function allow(
  token: string,
  owner: string,
  { spender, units, until }: { spender: string; units: bigint; until: number | undefined },
): Message {
  const expires = expiresAt(until);
  return call(token, owner, { increase_allowance: { spender, amount: String(units), expires } });
}

/** Taking off more than is left also ends an allowance, so it does not matter if some is spent first. */
export function revokeAllowance(token: string, owner: string, spender: string, units: bigint) {
  return call(token, owner, { decrease_allowance: { spender, amount: String(units) } });
}
