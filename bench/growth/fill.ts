import { toBech32 } from '@cosmjs/encoding';
import { QueryClient } from '@cosmjs/stargate';
import { setupWasmExtension } from '@cosmjs/cosmwasm';
import { randomBytes } from 'node:crypto';
import type { Chain } from '@/config/chain';
import { feeAsset } from '@/lib/amount/fee';
import { send } from '@/lib/bank/messages';
import { addressBook } from '@/lib/deploy/recipe';
import { createPoll } from '@/lib/polls/messages';
import { connect, type Client } from '../client';
import { FACTOR } from './compare';

export const payStranger = (chain: Chain, from: string) =>
  send(from, toBech32(chain.bech32Prefix, randomBytes(20)), { units: 1n, asset: feeAsset(chain) });

export const newPoll = (chain: Chain, from: string) =>
  createPoll(addressBook(chain.contracts)('polls'), from, {
    id: randomBytes(8).toString('hex'),
    question: 'Which moon should the next mission visit?',
    options: ['Europa', 'Titan'],
  });

/** The chain's transactions, and the entries in the storage of its listed contracts. */
async function sizeOf(chain: Chain, { comet }: Client) {
  const { wasm } = QueryClient.withExtensions(comet, setupWasmExtension);
  let entries = 0;
  for (const contract of Object.values(chain.contracts)) {
    let key: Uint8Array | undefined;
    do {
      const { models, pagination } = await wasm.getAllContractState(contract, key);
      entries += models.length;
      key = pagination?.nextKey;
    } while (key?.length);
  }
  const { totalCount } = await comet.txSearch({ query: 'tx.height>0', per_page: 1 });
  return { transactions: totalCount, entries };
}

/** Adds accounts and polls until a seeded chain has ten times its transactions and its entries. */
export async function fill(chain: Chain) {
  const client = await connect(chain);
  const { address } = client;
  const usual = await sizeOf(chain, client);
  for (let added = 0; added < (FACTOR - 1) * usual.transactions; added++) {
    await client.send([payStranger(chain, address), newPoll(chain, address)]);
  }
  let large = await sizeOf(chain, client);
  while (large.entries < FACTOR * usual.entries) {
    for (let added = 0; added < 10; added++) {
      await client.send(Array.from({ length: 20 }, () => newPoll(chain, address)));
    }
    large = await sizeOf(chain, client);
  }
  return { usual, large };
}
