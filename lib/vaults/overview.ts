import { formatAmount } from '@/lib/amount/format';
import { identifyContract } from '@/lib/chain/identify-contract';
import type { Rpc } from '@/lib/chain/rpc';
import { together } from '@/lib/overview/gather';
import type { Findings, Survey } from '@/lib/overview/survey';
import { worthOf } from './index-vault/preview';
import { readIndexVault } from './index-vault/vault';
import { INDEX_VAULT, SIMPLE_VAULT } from './paths';
import { readPosition } from './simple/queries';

async function inSimpleVault(rpc: Rpc, vault: string, address: string): Promise<Findings> {
  const code = await identifyContract(rpc, 'vault', vault);
  const { holdings, incomplete } = await readPosition(rpc, code, address);
  const part = (note: string, isPlaced: boolean) => ({
    ...SIMPLE_VAULT,
    label: 'Simple vault',
    note,
    values: holdings
      .filter(({ strategy }) => Boolean(strategy) === isPlaced)
      .map(({ amount }) => amount),
  });
  return {
    holdings: [part('In the vault', false), part('In its strategy', true)],
    isPartial: incomplete,
  };
}

async function inIndexVault(rpc: Rpc, index: string, address: string): Promise<Findings> {
  const vault = await readIndexVault(rpc, index, address);
  if (vault.held === 0n) return { holdings: [] };
  const note = formatAmount({ units: vault.held, asset: vault.share });
  return {
    holdings: [{ ...INDEX_VAULT, label: 'Index vault', note, values: worthOf(vault, vault.held) }],
  };
}

export const survey: Survey = async ({ rpc, address }) => {
  const { vault, indexVault } = rpc.chain.contracts;
  return together(
    await Promise.all([
      ...(vault ? [inSimpleVault(rpc, vault, address)] : []),
      ...(indexVault ? [inIndexVault(rpc, indexVault, address)] : []),
    ]),
  );
};
