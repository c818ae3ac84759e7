import type { Finder } from '@/lib/search/query';
import { listAssets, readAsset } from './assets';
import { formatMoney } from './money';
import { assetPath } from './paths';

/** A record's id and a document's hash look just like a transaction's. */
export const finder: Finder = {
  async hash(hash, { rpc }) {
    const { notary } = rpc.chain.contracts;
    if (!notary) return [];
    const [record, { items }] = await Promise.all([
      readAsset(rpc, notary, hash),
      listAssets(rpc, notary, { documentHash: hash.toLowerCase() }),
    ]);
    return [...(record ? [record] : []), ...items].map(({ id, value }) => ({
      kind: 'Notarised record',
      title: `An invoice for ${formatMoney(value)}`,
      href: assetPath(id),
    }));
  },
};
