import { detectEncoding } from '@/config/decode-text';

const HEAD_BYTES = 4096;

/** As a stream, so that a file cut off in the middle of a character still decodes. */
function decode(bytes: Uint8Array, encoding: string, fatal = false): string {
  return new TextDecoder(encoding, { fatal }).decode(bytes, { stream: true });
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decode(bytes, encoding, true);
  } catch {
    return undefined;
  }
}

/** Text in a code page is seldom valid UTF-8 by chance, so this is UTF-8 with a stray byte. */
function decodeIfMostlyUtf8(bytes: Uint8Array): string | undefined {
  const text = decode(bytes, 'utf-8');
  let lead = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) lead += code === 0xfffd ? -1 : 1;
  }
  return lead >= 0 ? text : undefined;
}

/**
 * The text from its first tag on, or nothing for a file that does not start with one. Editors save
 * a file in another encoding and leave its declaration as it was, so the bytes count first: the
 * declaration only chooses among legacy code pages.
 */
export function xmlText(bytes: Uint8Array): string | undefined {
  const marked = detectEncoding(bytes);
  const head = decode(bytes.subarray(0, HEAD_BYTES), marked).trimStart();
  if (head !== '' && !head.startsWith('<')) return undefined;
  if (marked !== 'utf-8') return decode(bytes, marked).trimStart();

  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["'](?!utf|ucs|unicode)([\w-]+)/i.exec(head)?.[1];
  const text =
    decodeStrictly(bytes, 'utf-8') ??
    (declared && decodeStrictly(bytes, declared)) ??
    decodeIfMostlyUtf8(bytes) ??
    decode(bytes, 'windows-1252');
  // A UTF-8 byte-order mark before Latin-1 text decodes as these three letters.
  return text.replace(/^ï»¿/, '').trimStart();
}
