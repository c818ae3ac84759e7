import * as v from 'valibot';
import { wireDecimal } from '@/lib/amount/decimal';
import { nullIfRefused, queryContract } from '@/lib/chain/contract';
import { readWholeList } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { readBankAccount } from '@/lib/lend';
import { coinSchema, range } from './wire';
import type { Vault } from './world';

const vaultsAnswer = v.array(
  v.object({
    vault: v.object({ address: v.string() }),
    config: v.object({
      deposit_cap: coinSchema,
      liquidation_threshold: wireDecimal,
      max_ltv: wireDecimal,
      whitelisted: v.boolean(),
    }),
  }),
);

const vaultConfigAnswer = v.object({ red_bank: v.string(), lockup: v.nullish(v.number()) });

export const listVaults = (rpc: Rpc, manager: string) =>
  readWholeList(
    (address) =>
      queryContract(rpc, manager, { vaults_info: range(address && { address }) }, vaultsAnswer),
    ({ vault }) => vault.address,
  );

/** A vault that does not lend in this Red Bank is left out, and makes its holders' health unknown. */
export async function readVaults(rpc: Rpc, manager: string, bank: string): Promise<Vault[]> {
  const listed = await listVaults(rpc, manager);
  const vaults = listed.map(async ({ vault, config }): Promise<Vault[]> => {
    const { address } = vault;
    const [own, info, supply, managerShares, { holdings }] = await Promise.all([
      queryContract(rpc, address, { config: {} }, vaultConfigAnswer).catch(nullIfRefused),
      queryContract(rpc, address, { info: {} }, v.object({ base_token: v.string() })),
      queryContract(rpc, address, { total_vault_token_supply: {} }, wireInteger),
      queryContract(rpc, manager, { total_vault_coin_balance: { vault } }, wireInteger),
      readBankAccount(rpc, bank, address),
    ]);
    if (own?.red_bank !== bank) return [];
    return [
      {
        ...{ address, supply, managerShares, denom: info.base_token },
        maxLtv: config.max_ltv,
        threshold: config.liquidation_threshold,
        cap: config.deposit_cap.amount,
        whitelisted: config.whitelisted,
        lockup: typeof own.lockup === 'number' ? BigInt(own.lockup) : undefined,
        scaled: holdings.get(info.base_token)?.depositScaled ?? 0n,
      },
    ];
  });
  return (await Promise.all(vaults)).flat();
}
