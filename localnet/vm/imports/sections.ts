import { VmError } from '../vm-error';

/** CosmWasm's list of byte strings: each is followed by its length, as a big-endian u32. */
export function joinSections(sections: Uint8Array[]): Uint8Array {
  return Buffer.concat(
    sections.flatMap((section) => {
      const length = Buffer.alloc(4);
      length.writeUInt32BE(section.length);
      return [section, length];
    }),
  );
}

export function splitSections(bytes: Buffer): Buffer[] {
  const sections: Buffer[] = [];
  for (let end = bytes.length; end >= 4;) {
    const start = end - 4 - bytes.readUInt32BE(end - 4);
    if (start < 0) throw new VmError('a section is longer than the list that holds it');
    sections.push(bytes.subarray(start, end - 4));
    end = start;
  }
  return sections.reverse();
}
