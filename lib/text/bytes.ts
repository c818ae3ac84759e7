import { hex } from '@scure/base';

export const toUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export const fromUtf8 = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

export const toJsonBytes = (value: unknown): Uint8Array => toUtf8(JSON.stringify(value));

export const fromJsonBytes = (bytes: Uint8Array): unknown => JSON.parse(fromUtf8(bytes));

export const toHex = (bytes: Uint8Array): string => hex.encode(bytes);
