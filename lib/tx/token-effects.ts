import * as v from 'valibot';
import type { Asset } from '@/lib/amount/amount';
import { queryContract } from '@/lib/chain/contract';
import { attribute, type ChainEvent } from '@/lib/chain/events';
import type { Rpc } from '@/lib/chain/rpc';
import type { Effect } from './record';

/** For each action, the attributes that name who loses and who gains. */
type Actions = Map<string, { loser?: string; gainer?: string }>;

const CW20: Actions = new Map([
  ['transfer', { loser: 'from', gainer: 'to' }],
  ['transfer_from', { loser: 'from', gainer: 'to' }],
  ['send', { loser: 'from', gainer: 'to' }],
  ['send_from', { loser: 'from', gainer: 'to' }],
  ['mint', { gainer: 'to' }],
  ['burn', { loser: 'from' }],
  ['burn_from', { loser: 'from' }],
]);

/** cw721 names the caller and not the owner, so an NFT that an operator moves is not seen to leave. */
const CW721: Actions = new Map([
  ['transfer_nft', { loser: 'sender', gainer: 'recipient' }],
  ['send_nft', { loser: 'sender', gainer: 'recipient' }],
  ['mint', { gainer: 'owner' }],
  ['burn', { loser: 'sender' }],
]);

/**
 * The chain itself sets `_contract_address`, and every move is put down to that contract. So one
 * contract can claim what it likes about its own token, but nothing about another's.
 */
function* moves(address: string, events: readonly ChainEvent[], actions: Actions, field: string) {
  for (const event of events.filter(({ type }) => type === 'wasm')) {
    const contract = attribute(event, '_contract_address');
    const value = attribute(event, field);
    const parties = actions.get(attribute(event, 'action') ?? '');
    const is = (key?: string) => (key && attribute(event, key) === address ? 1n : 0n);
    const sign = is(parties?.gainer) - is(parties?.loser);
    if (contract && value !== undefined && sign !== 0n) yield { contract, value, sign };
  }
}

const tokenInfoSchema = v.object({
  symbol: v.pipe(v.string(), v.regex(/^[\w.-]{1,16}$/)),
  decimals: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(36)),
});

async function tokenAsset(rpc: Rpc, contract: string): Promise<Asset> {
  const denom = `cw20:${contract}`;
  const info = await queryContract(rpc, contract, { token_info: {} }, tokenInfoSchema).catch(
    () => undefined,
  );
  return { denom, symbol: denom, ...info };
}

export function tokenEffects(
  rpc: Rpc,
  address: string,
  events: readonly ChainEvent[],
): Promise<Effect[]> {
  const changes = new Map<string, bigint>();
  for (const { contract, value, sign } of moves(address, events, CW20, 'amount')) {
    if (/^\d{1,78}$/.test(value))
      changes.set(contract, (changes.get(contract) ?? 0n) + sign * BigInt(value));
  }
  const changed = [...changes].filter(([, units]) => units !== 0n);
  return Promise.all(
    changed.map(async ([contract, units]) => {
      const change = { units, asset: await tokenAsset(rpc, contract) };
      return { kind: 'token' as const, contract, change };
    }),
  );
}

export function nftEffects(address: string, events: readonly ChainEvent[]): Effect[] {
  const net = new Map<string, { contract: string; tokenId: string; count: bigint }>();
  for (const { contract, value: tokenId, sign } of moves(address, events, CW721, 'token_id')) {
    const key = `${contract} ${tokenId}`;
    net.set(key, { contract, tokenId, count: (net.get(key)?.count ?? 0n) + sign });
  }
  return [...net.values()]
    .filter(({ count }) => count !== 0n)
    .map(({ contract, tokenId, count }) => ({
      kind: 'nft',
      contract,
      tokenId,
      arrives: count > 0n,
    }));
}
