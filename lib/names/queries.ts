import * as v from 'valibot';
import { fromCoin, type Amount } from '@/lib/amount/amount';
import { parseContractJson, queryContract } from '@/lib/chain/contract';
import type { Contract } from '@/lib/chain/identify-contract';
import { learnAssets } from '@/lib/chain/learn-assets';
import { pageAfter, type Page } from '@/lib/chain/pages';
import { rawMapPage } from '@/lib/chain/raw-map';
import type { Rpc } from '@/lib/chain/rpc';
import { coinFields } from '@/lib/chain/schemas';
import type { QueryMsg } from './generated';

const PAGE_SIZE = 20;
/** Records read for each page of one owner's names, where the contract has no index of them. */
const SCAN_SIZE = 100;

const price = v.nullish(v.object(coinFields));
const configAnswer = v.object({ purchase_price: price, transfer_price: price });
const namesAnswer = v.object({ names: v.array(v.string()) });
const recordSchema = v.object({ owner: v.string() });

/** What is free has no price. */
export interface Prices {
  register: Amount | undefined;
  transfer: Amount | undefined;
}

export async function readPrices(rpc: Rpc, names: string): Promise<Prices> {
  const query: QueryMsg = { config: {} };
  const config = await queryContract(rpc, names, query, configAnswer);
  const coins = [config.purchase_price, config.transfer_price];
  await learnAssets(
    rpc,
    coins.flatMap((coin) => coin?.denom ?? []),
  );
  const [register, transfer] = coins.map((coin) =>
    coin && BigInt(coin.amount) > 0n ? fromCoin(rpc.chain, coin) : undefined,
  );
  return { register, transfer };
}

export interface NameRecord {
  name: string;
  owner: string;
}

async function records(rpc: Rpc, names: string, after: string | undefined, limit: number) {
  const entries = await rawMapPage(rpc, names, { map: 'name_resolver', after, limit });
  const items = entries.map(({ key, value }) => ({
    name: key,
    owner: parseContractJson(value, recordSchema).owner,
  }));
  return { items, next: items.length < limit ? undefined : items.at(-1)?.name };
}

/** The names that go on from `start`, which is not among them itself. */
export async function searchNames(
  rpc: Rpc,
  names: string,
  start: string,
  after = start,
): Promise<Page<NameRecord>> {
  const { items, next } = await records(rpc, names, after || undefined, PAGE_SIZE);
  return {
    items: items.filter(({ name }) => name.startsWith(start)),
    next: next?.startsWith(start) ? next : undefined,
  };
}

export const isOurs = ({ artifact }: Pick<Contract, 'artifact'>): boolean => artifact === 'names';

export async function namesOf(
  rpc: Rpc,
  contract: Pick<Contract, 'address' | 'artifact'>,
  owner: string,
  after?: string,
): Promise<Page<string>> {
  if (isOurs(contract)) {
    const query: QueryMsg = { names: { owner, start_after: after, limit: PAGE_SIZE } };
    const { names } = await queryContract(rpc, contract.address, query, namesAnswer);
    return pageAfter(names, (name) => name, after);
  }
  const { items, next } = await records(rpc, contract.address, after, SCAN_SIZE);
  return { items: items.filter((record) => record.owner === owner).map(({ name }) => name), next };
}
