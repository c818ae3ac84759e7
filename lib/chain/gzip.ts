async function pipe(bytes: Uint8Array, stream: CompressionStream | DecompressionStream) {
  const output = new Blob([new Uint8Array(bytes)]).stream().pipeThrough(stream);
  return new Uint8Array(await new Response(output).arrayBuffer());
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export const gzip = (bytes: Uint8Array) => pipe(bytes, new CompressionStream('gzip'));

export const gunzip = (bytes: Uint8Array) => pipe(bytes, new DecompressionStream('gzip'));
