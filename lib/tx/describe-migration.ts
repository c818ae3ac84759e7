import type { MsgMigrateContract } from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import { askContractsWithCode, askHistory } from '@/lib/chain/code-history';
import { contractInfo } from '@/lib/chain/contract';
import { readDeclared } from '@/lib/chain/declared';
import type { Rpc } from '@/lib/chain/rpc';
import { compareVersions } from '@/lib/text/version';
import { identifyCode, jsonRow } from './code-rows';
import type { DescribeContext } from './describer';
import type { Description } from './record';

/** How many of a code's newest contracts are looked at. */
const WITNESSES = 5;

interface Release {
  name: string;
  version: string;
}

async function releaseOf(rpc: Rpc, address: string): Promise<Release | undefined> {
  const { cw2, module } = await readDeclared(rpc, address);
  if (cw2) return { name: cw2.contract, version: cw2.version };
  return module && { name: module.module, version: module.version };
}

/**
 * Code has no version until it has run, so this goes by the contracts that were created from it.
 * One that was migrated to it may still hold its earlier version, and does not count.
 */
async function releaseOfCode(rpc: Rpc, codeId: bigint): Promise<Release | undefined> {
  const witnessed = await Promise.all(
    (await askContractsWithCode(rpc, codeId, WITNESSES)).items.map(async (address) => {
      const { items } = await askHistory(rpc, address, 2);
      return items.length === 1 ? [await releaseOf(rpc, address)] : [];
    }),
  );
  const [first, ...others] = witnessed.flat();
  const agree = others.every((one) => one?.name === first?.name && one?.version === first?.version);
  return agree ? first : undefined;
}

function releaseWarnings(now: Release | undefined, next: Release | undefined): string[] {
  if (!next) {
    return [
      'The new code’s name and version are not known, so this may be a downgrade or another kind of contract.',
    ];
  }
  if (!now) return ['The contract declares no name or version to compare the new code’s with.'];
  if (now.name !== next.name) {
    return [
      `The contract’s name changes from “${now.name}” to “${next.name}”. Another kind of contract may not read this one’s state, and what it holds could be lost.`,
    ];
  }
  const change = now.version === next.version ? 0 : compareVersions(next.version, now.version);
  if (change === undefined) {
    return [`Whether “${next.version}” is older than “${now.version}” cannot be told.`];
  }
  return change < 0
    ? [
        `The version goes down, from ${now.version} to ${next.version}. Older code may misread the state, or have faults that were mended since.`,
      ]
    : [];
}

const worded = (release: Release | undefined) =>
  release ? `${release.name} ${release.version}` : 'Not known';

export async function describeMigration(
  { contract, codeId, msg }: MsgMigrateContract,
  { rpc }: DescribeContext,
): Promise<Description> {
  const unread = () => undefined;
  const [info, now, code, next] = await Promise.all([
    contractInfo(rpc, contract).catch(unread),
    releaseOf(rpc, contract).catch(unread),
    identifyCode(rpc, codeId),
    releaseOfCode(rpc, codeId).catch(unread),
  ]);
  const foreign =
    'The new code is not Orrery’s. It takes over all that the contract holds, and any name or version that it gives is only its own word.';
  return {
    title: 'Replace a contract’s code',
    rows: [
      { label: 'Contract', address: contract },
      { label: 'Code id', text: `${info?.codeId ?? 'Not known'} → ${codeId}` },
      { label: 'New code', text: code.whose },
      ...(code.checksum ? [{ label: 'Checksum', text: code.checksum }] : []),
      { label: 'Version now', text: worded(now) },
      { label: 'New version', text: worded(next) },
      jsonRow('Message', msg),
    ],
    warnings: [...releaseWarnings(now, next), ...(code.artifact ? [] : [foreign])],
    canChange: true,
    link: { label: 'Open the contract', href: `/console/${contract}` },
  };
}
