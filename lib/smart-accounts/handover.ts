import { base64urlnopad } from '@scure/base';
import * as v from 'valibot';
import { decodeText } from '@/config/decode-text';
import { ProblemError } from '@/lib/chain/errors';
import { readJson } from '@/lib/json/read';
import { toJsonBytes } from '@/lib/text/bytes';
import { ACTION_FIELDS, type SignedAction } from './action';

const KIND = 'signed-action';
const VERSION = 1;

/** The most that is signed. Indented and saved as UTF-16, it is still within `MAX_FILE_BYTES`. */
export const MAX_ACTION_BYTES = 64_000;
const MAX_FILE_BYTES = 300_000;

const envelopeSchema = v.object({ kind: v.literal(KIND), version: v.unknown() });
const fileSchema = v.object({ version: v.literal(VERSION), ...ACTION_FIELDS });

const wrap = (action: SignedAction) => ({ kind: KIND, version: VERSION, ...action });

export const actionFile = (action: SignedAction): string => JSON.stringify(wrap(action), null, 2);

/** For after the `#` of a link, which a browser sends to no server. */
export const actionFragment = (action: SignedAction): string =>
  base64urlnopad.encode(toJsonBytes(wrap(action)));

const refuse = (cause: string, nextStep = 'Ask for the link or the file again.') =>
  new ProblemError({ cause, nextStep });

const tooLarge = () => refuse('That is over 300 kB, so it is not a signed action.');

function exactly(_: string, value: unknown) {
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return value;
  throw refuse('The action has a number that is not whole, or is above 2⁵³.');
}

function fromJson(text: string): SignedAction {
  const reading = readJson(text);
  if ('mistake' in reading) throw refuse(reading.mistake);
  if (!v.is(envelopeSchema, reading.value)) throw refuse('That is not a signed action.');

  const parsed = v.safeParse(fileSchema, JSON.parse(text, exactly), { abortEarly: true });
  if (parsed.success) {
    const { msgs, signed, nonce } = parsed.output;
    return { msgs, signed, nonce };
  }
  const field = v.getDotPath(parsed.issues[0]) ?? '';
  throw field === 'version' && typeof parsed.issues[0].input === 'number'
    ? refuse(`This action’s format is not version ${VERSION}.`, 'Use a newer Orrery.')
    : refuse(`The action’s “${field.slice(0, 60)}” is missing or is not valid.`);
}

function fromLink(link: string): SignedAction {
  // Mail breaks long lines, and a link may come with the punctuation around it.
  const fragment = link.slice(link.indexOf('#') + 1).replace(/[\s\p{Cf}=.,)>"'”]/gu, '');
  if (!link.includes('#')) throw refuse('That is not a signed action, or a link to one.');
  let text;
  try {
    text = decodeText(base64urlnopad.decode(fragment)) ?? '';
    JSON.parse(text);
  } catch {
    throw refuse('This link has been cut short or changed.', 'Copy all of it, or use the file.');
  }
  return fromJson(text);
}

/** From a link, the fragment of one with its `#`, or the text of a file. */
export function readAction(written: string): SignedAction {
  if (written.length > MAX_FILE_BYTES) throw tooLarge();
  const text = written.trim();
  if (text === '') throw refuse('That is empty.');
  return /^[{[]/.test(text) ? fromJson(text) : fromLink(text);
}

export async function readActionFile(file: Blob): Promise<SignedAction> {
  if (file.size > MAX_FILE_BYTES) throw tooLarge();
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  if (text === undefined) throw refuse('That file is not text in UTF-8 or UTF-16.');
  return readAction(text);
}
