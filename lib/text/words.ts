export function shortenMiddle(text: string, head: number, tail: number): string {
  return text.length <= head + tail + 1 ? text : `${text.slice(0, head)}…${text.slice(-tail)}`;
}

export function shortAddress(address: string): string {
  return shortenMiddle(address, address.lastIndexOf('1') + 5, 6);
}

export function count(quantity: number, noun: string): string {
  return `${quantity.toLocaleString('en-US')} ${noun}${quantity === 1 ? '' : 's'}`;
}

/** Contracts count code points, where `String.length` counts most emoji twice. */
export function characterCount(text: string): number {
  return Array.from(text).length;
}

/** Wallets reject with strings and plain objects as well as with errors. */
export function errorText(error: unknown): string {
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
  return String(hasMessage ? error.message : error);
}
