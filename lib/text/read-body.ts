/** Nothing if it has more than `limit` bytes. Reading stops there, whatever length a server claims. */
export async function readBody({ body }: Response, limit: number): Promise<Uint8Array | undefined> {
  if (!body) return new Uint8Array();
  // Safari cannot iterate over a stream.
  const reader = body.getReader();
  const chunks = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > limit) return reader.cancel().then(() => undefined);
    chunks.push(part.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
