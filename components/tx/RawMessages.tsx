import { RawDisclosure } from '@/components/ui/RawDisclosure';
import { fromJsonBytes, toHex } from '@/lib/text/bytes';
import type { Message } from '@/lib/tx/message';

const MAX_BYTES_SHOWN = 64;

function readable(key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return value.toString();
  if (!(value instanceof Uint8Array)) return value;
  if (key === 'msg') return fromJsonBytes(value);
  return value.length > MAX_BYTES_SHOWN ? `(${value.length} bytes)` : toHex(value);
}

export function RawMessages({ messages }: { messages: readonly Message[] }) {
  return (
    <RawDisclosure label="Raw messages">{JSON.stringify(messages, readable, 2)}</RawDisclosure>
  );
}
