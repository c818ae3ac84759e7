import * as v from 'valibot';
import { toUtf8 } from '@/lib/text/bytes';
import { whereJsonFails } from '@/lib/text/json';
import type { Format } from './api';
import { jsonObject, tidy, type JsonObject } from './fields';

export const MAX_PASTED_BYTES = 64_000;

export const TOO_LARGE = 'That is over 64 kB, which is the limit.';

export interface Mistake {
  mistake: string;
}

export type Reading<Read> = (Read & { mistake?: undefined }) | Mistake;

export type PastedCredential =
  | { format: 'web-semantic'; payload: JsonObject }
  | { format: Exclude<Format, 'web-semantic'>; payload: string };

const isTooLarge = (text: string) =>
  text.length > MAX_PASTED_BYTES || toUtf8(text).length > MAX_PASTED_BYTES;

const hasType = ({ type }: JsonObject, name: string) => [type].flat().includes(name);

const MAX_DEPTH = 32;

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth >= MAX_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

/** MATTR's own answers hold the document under `wrapper`, and people save them whole. */
function readJson(text: string, wrapper: string): { json: JsonObject } | Mistake {
  // Invisible marks inside the document are part of what was signed.
  const written = text.replace(/^[\s\p{Cf}]+/u, (lead) => lead.replace(/[^\n]/gu, ' ')).trimEnd();
  let json: unknown;
  try {
    json = JSON.parse(written);
  } catch {
    const where = whereJsonFails(written);
    return {
      mistake: /[“”]/.test(text)
        ? `That is not JSON: it has curly quotes where JSON needs straight ones${where}.`
        : `That is not complete JSON${where}. Copy it from its first brace to its last.`,
    };
  }
  if (!v.is(jsonObject, json)) return { mistake: 'That JSON is not an object.' };
  if (isTooDeep(json)) return { mistake: `That JSON is nested over ${MAX_DEPTH} levels deep.` };
  const inner = json[wrapper];
  return { json: v.is(jsonObject, inner) ? inner : json };
}

/** Base32 has one case and no spaces, so neither a change of case nor wrapping loses anything. */
function readCompact(text: string): PastedCredential | Mistake {
  const payload = tidy(text).replace(/[\s"]/g, '').toUpperCase();
  if (/^CS[CS]:\/1\/[A-Z2-7]+$/.test(payload)) {
    return { format: payload.startsWith('CSC') ? 'compact' : 'compact-semantic', payload };
  }
  if (/^CS[CS]:/.test(payload)) {
    return { mistake: 'After CSC:/1/ or CSS:/1/ come only letters and the digits 2 to 7.' };
  }
  if (payload.startsWith('EY') && payload.includes('~')) {
    return { mistake: 'That is an SD-JWT, which MATTR does not read. Import it into your wallet.' };
  }
  return { mistake: 'A Web credential is JSON, and a Compact one starts with CSC:/1/ or CSS:/1/.' };
}

export function readCredential(text: string): Reading<PastedCredential> {
  if (isTooLarge(text)) return { mistake: TOO_LARGE };
  if (!tidy(text).startsWith('{')) return readCompact(text);

  const read = readJson(text, 'credential');
  if ('mistake' in read) return read;
  const { json } = read;
  if (typeof json.encoded === 'string') return readCompact(json.encoded);
  if (hasType(json, 'VerifiableCredential')) return { format: 'web-semantic', payload: json };
  return {
    mistake: hasType(json, 'VerifiablePresentation')
      ? 'That is a presentation. Give one of the credentials inside it.'
      : 'That JSON is not a credential: its type does not include VerifiableCredential.',
  };
}

export function readPresentation(text: string): Reading<{ presentation: JsonObject }> {
  if (isTooLarge(text)) return { mistake: TOO_LARGE };
  const read = readJson(text, 'presentation');
  if (!('mistake' in read) && hasType(read.json, 'VerifiablePresentation')) {
    return { presentation: read.json };
  }
  if (readCredential(text).mistake === undefined) {
    return {
      mistake:
        'That is a credential, which anyone could have copied. Give a presentation that its holder signed over the challenge.',
    };
  }
  if ('mistake' in read) return read;
  return {
    mistake: 'That JSON is not a presentation: its type does not include VerifiablePresentation.',
  };
}
