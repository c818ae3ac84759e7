import { RawDisclosure } from '@/components/ui/RawDisclosure';
import { readJson } from '@/lib/json/read';
import { JsonNumber, writeJson, type Json } from '@/lib/json/value';
import { visibleJson } from '@/lib/json/visible';
import { fromUtf8, toHex } from '@/lib/text/bytes';
import type { Message } from '@/lib/tx/message';

const MAX_BYTES_SHOWN = 64;

function readableBytes(bytes: Uint8Array, key: string): Json {
  if (key !== 'msg')
    return bytes.length > MAX_BYTES_SHOWN ? `(${bytes.length} bytes)` : toHex(bytes);
  const reading = readJson(fromUtf8(bytes));
  return 'value' in reading ? reading.value : fromUtf8(bytes);
}

function readable(value: unknown, key = ''): Json {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint') return value.toString();
  if (typeof value === 'number') return new JsonNumber(String(value));
  if (value instanceof Uint8Array) return readableBytes(value, key);
  if (Array.isArray(value)) return value.map((item) => readable(item));
  if (typeof value !== 'object' || value === null) return null;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([name, field]) => [name, readable(field, name)]));
}

export function RawMessages({ messages }: { messages: readonly Message[] }) {
  const text = visibleJson(writeJson(readable(messages), '  '));
  return <RawDisclosure label="Raw messages">{text}</RawDisclosure>;
}
