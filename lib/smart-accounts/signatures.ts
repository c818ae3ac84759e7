import * as v from 'valibot';
import { fromBase64, fromHex, toBase64, toUtf8 } from '@/lib/text/bytes';

/** How the text of every action starts. */
export const ACTION_HEADING = 'Smart account action';

export const MAX_SIGNATURES = 20;
const MAX_LENGTH = 20_000;

export const DATA_FORMS = ['text', 'base64', 'hex'] as const;
export type DataForm = (typeof DATA_FORMS)[number];

export type Reading<Value> = { value: Value; mistake?: never } | { value?: never; mistake: string };

const TOO_LONG = { mistake: 'That is over 20,000 characters.' };
const HEX = /^(0x)?([\da-f]{2})*$/i;

export function readData(typed: string, form: DataForm): Reading<Uint8Array> {
  if (typed.length > MAX_LENGTH) return TOO_LONG;
  if (form === 'text') return { value: toUtf8(typed) };
  const bare = typed.replace(/[\s"'\p{Cf}]/gu, '');
  if (form === 'hex') {
    return HEX.test(bare)
      ? { value: fromHex(bare.replace(/^0x/i, '')) }
      : { mistake: 'That is not hex: it takes pairs of 0 to 9 and a to f.' };
  }
  try {
    return { value: fromBase64(bare.replaceAll('-', '+').replaceAll('_', '/')) };
  } catch {
    return { mistake: 'That is not base64.' };
  }
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** As base64, from base64, hex or the JSON that a wallet's `signArbitrary` returns. */
export function readSignature(typed: string): Reading<string> {
  if (typed.length > MAX_LENGTH) return TOO_LONG;
  const json = jsonIn(typed.trim());
  const text = v.is(v.object({ signature: v.string() }), json) ? json.signature : typed;
  const { value } = readData(text, 'hex').value ? readData(text, 'hex') : readData(text, 'base64');
  return value?.length
    ? { value: toBase64(value) }
    : { mistake: 'Give the signature as base64, as hex, or as the JSON from a wallet.' };
}

/** Base64 by default, but a contract may have a type of its own. It may be empty. */
export function readPayload(typed: string): Reading<unknown> {
  if (typed.length > MAX_LENGTH) return TOO_LONG;
  if (typed.trim() === '') return { value: undefined };
  const { value } = readData(typed, 'base64');
  const payload = value ? toBase64(value) : jsonIn(typed);
  return payload === undefined
    ? { mistake: 'That is neither base64 nor JSON.' }
    : { value: payload };
}

/** Why a text must not be signed as a mere message. */
export function messageMistake(text: string): string | undefined {
  if (text === '') return 'Enter the text to sign.';
  return text.startsWith(ACTION_HEADING)
    ? 'This text is an action: its signature could spend from a smart account. Sign actions only on the account’s page.'
    : undefined;
}
