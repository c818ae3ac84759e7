import { expectKind } from '@/lib/chain/expect-kind';
import { rawMapPage } from '@/lib/chain/raw-map';
import type { Rpc } from '@/lib/chain/rpc';
import { fromUtf8 } from '@/lib/text/bytes';

const STANDARDS = [
  { name: 'cw81', title: 'Signature checks' },
  { name: 'cw82', title: 'Acting for an owner' },
  { name: 'cw84', title: 'Signed actions' },
];

const MOST_ENTRIES = 50;

/** Each standard, and the version of it that a contract declares. That is only its own word. */
export async function readStandards(rpc: Rpc, address: string) {
  const page = { map: 'supported_interfaces', after: undefined, limit: MOST_ENTRIES };
  const entries = await rawMapPage(rpc, address, page).catch(expectKind('contract', address));
  return STANDARDS.map((standard) => {
    // The prefix is `crates:` for some and `crates.io:` for others.
    const entry = entries.find(({ key }) => key.split(':').at(-1) === standard.name);
    const version = entry && /^"([\w.+-]{1,32})"$/.exec(fromUtf8(entry.value))?.[1];
    return { ...standard, isDeclared: entry !== undefined, version };
  });
}
