import { TxResult } from 'cosmjs-types/tendermint/abci/types';
import { sha256 } from '../sdk/address';
import { toHash } from '../sdk/bytes';
import type { Store } from '../store/store';
import { keyBytes, keyNumber, Table } from '../store/table';
import { satisfies, tagsOf, type Condition } from './tx-query';

const PRESENT = new Uint8Array();

function searchableTags({ tx, height, result }: TxResult) {
  return [
    { tag: 'tx.hash', value: toHash(sha256(tx)) },
    { tag: 'tx.height', value: height.toString() },
    ...tagsOf(result.events),
  ];
}

/** Every included transaction. A block holds at most one, so its height identifies it. */
export class TxIndex {
  private readonly results: Table<TxResult>;

  constructor(private readonly store: Store) {
    this.results = new Table<TxResult>(store.scope('txs'), TxResult);
  }

  add(record: TxResult): void {
    this.results.set(record.height, record);
    const terms = new Set(searchableTags(record).map(({ tag, value }) => `${tag}=${value}`));
    for (const term of terms) this.heightsWith(term).set(keyBytes(record.height), PRESENT);
  }

  at(height: number): TxResult | undefined {
    return this.results.get(height);
  }

  /** The stored bytes of a block's transaction and its result; 0 for an empty block. */
  sizeAt(height: number): number {
    return this.store.scope('txs').get(keyBytes(height))?.length ?? 0;
  }

  byHash(hash: Uint8Array): TxResult | undefined {
    const [entry] = this.heightsWith(`tx.hash=${toHash(hash)}`).range();
    return entry && this.results.get(entry.key);
  }

  /** The heights of all matches, lowest first. Equalities and heights need no stored result. */
  search(conditions: Condition[]): number[] {
    const equalities = conditions.filter(({ operator }) => operator === '=');
    const [first = this.store.scope('txs'), ...others] = equalities.map(({ tag, operand }) =>
      this.heightsWith(`${tag}=${tag === 'tx.hash' ? operand.toUpperCase() : operand}`),
    );
    const comparisons = conditions.filter(({ operator }) => operator !== '=');

    const heights: number[] = [];
    for (const { key } of first.range()) {
      const height = Number(keyNumber(key));
      const isMatch =
        others.every((index) => index.get(key)) &&
        comparisons.every((condition) => this.meets(height, condition));
      if (isMatch) heights.push(height);
    }
    return heights;
  }

  private meets(height: number, condition: Condition): boolean {
    if (condition.tag === 'tx.height') return satisfies(String(height), condition);
    const record = this.at(height);
    const tags = record ? searchableTags(record) : [];
    return tags.some(({ tag, value }) => tag === condition.tag && satisfies(value, condition));
  }

  /** Hashed, because an attribute can be far longer than a key. */
  private heightsWith(term: string): Store {
    return this.store.scope('terms', sha256(term).toString('base64', 0, 18));
  }
}
