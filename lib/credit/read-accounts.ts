import * as v from 'valibot';
import { divideUp } from '@/lib/amount/decimal';
import { nullIfAbsent, queryContract } from '@/lib/chain/contract';
import { ownerOf } from '@/lib/chain/cw721';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { NANOS_PER_SECOND } from '@/lib/text/chain-time';
import { readConfig } from './read-world';
import { coinSchema } from './wire';
import type { Positions, VaultPosition } from './world';

const positionsAnswer = v.object({
  deposits: v.array(coinSchema),
  debts: v.array(v.object({ denom: v.string(), shares: wireInteger })),
  vaults: v.array(
    v.object({
      vault: v.object({ address: v.string() }),
      amount: v.object({
        unlocked: v.optional(wireInteger),
        locking: v.optional(
          v.object({
            locked: wireInteger,
            unlocking: v.array(v.object({ id: v.number(), coin: coinSchema })),
          }),
        ),
      }),
    }),
  ),
});

/** Without the times of its unlocks, which only the vault knows. */
export async function readHoldings(rpc: Rpc, manager: string, id: string): Promise<Positions> {
  const found = await queryContract(
    rpc,
    manager,
    { positions: { account_id: id } },
    positionsAnswer,
  );
  return {
    id,
    balances: new Map(found.deposits.map(({ denom, amount }) => [denom, amount])),
    debtShares: new Map(found.debts.map(({ denom, shares }) => [denom, shares])),
    vaults: found.vaults.map(({ vault, amount: { unlocked, locking } }) => ({
      address: vault.address,
      shares: unlocked ?? locking?.locked ?? 0n,
      unlocking: (locking?.unlocking ?? []).map(({ id: unlock, coin }) => ({
        id: unlock,
        units: coin.amount,
        releaseAt: undefined,
      })),
    })),
  };
}

const unlockAnswer = v.object({ release_at: v.object({ at_time: v.optional(wireInteger) }) });

async function withTimes(rpc: Rpc, position: VaultPosition): Promise<VaultPosition> {
  const unlocking = position.unlocking.map(async (unlock) => {
    const query = { vault_extension: { lockup: { unlocking_position: { lockup_id: unlock.id } } } };
    const found = await queryContract(rpc, position.address, query, unlockAnswer).catch(
      nullIfAbsent,
    );
    const nanos = found?.release_at.at_time;
    // Rounded up, so that it never looks due a moment early.
    return { ...unlock, releaseAt: nanos && divideUp(nanos, NANOS_PER_SECOND) };
  });
  return { ...position, unlocking: await Promise.all(unlocking) };
}

export async function readPositions(rpc: Rpc, manager: string, id: string): Promise<Positions> {
  const positions = await readHoldings(rpc, manager, id);
  return {
    ...positions,
    vaults: await Promise.all(positions.vaults.map((each) => withTimes(rpc, each))),
  };
}

export type OwnedPositions = Positions & { owner: string };

/** Null for an account that was closed, or never made. Its NFT is the manager's own. */
export async function readCreditAccount(
  rpc: Rpc,
  manager: string,
  id: string,
): Promise<OwnedPositions | null> {
  const [positions, owner] = await Promise.all([
    readPositions(rpc, manager, id),
    readConfig(rpc, manager).then(({ account_nft: contract }) =>
      contract ? ownerOf(rpc, { contract, tokenId: id }).catch(nullIfAbsent) : null,
    ),
  ]);
  return owner === null ? null : { ...positions, owner };
}
