const view = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const toBase64 = (bytes: Uint8Array) => view(bytes).toString('base64');
export const toHex = (bytes: Uint8Array) => view(bytes).toString('hex');
export const toText = (bytes: Uint8Array) => view(bytes).toString('utf8');

/** CometBFT writes every hash in upper case. */
export const toHash = (bytes: Uint8Array) => toHex(bytes).toUpperCase();

export const jsonBytes = (value: unknown): Uint8Array => Buffer.from(JSON.stringify(value));
