import type { NftRef } from '@/lib/chain/cw721';
import { acrossContracts, firstPages } from '@/lib/overview/gather';
import type { Survey } from '@/lib/overview/survey';
import { count } from '@/lib/text/words';
import { collectionPath } from '../paths';
import { knownCollections } from './known';
import { listNfts, readCollectionName } from './queries';

/** Only their number is shown, which is not worth more round trips. */
const PAGES = 2;

export const survey: Survey = ({ rpc, address, saved, isOwn }) =>
  acrossContracts(knownCollections(rpc.chain, saved), async (collection) => {
    const [label, { items, isPartial }] = await Promise.all([
      readCollectionName(rpc, collection),
      firstPages<NftRef, string>((after) => listNfts(rpc, collection, address, after), PAGES),
    ]);
    const held = `${count(items.length, 'NFT')}${isPartial ? ' or more' : ''}`;
    const href = isOwn ? '/nfts' : collectionPath(collection);
    return {
      holdings: items.length > 0 ? [{ label, href, note: 'Collection', values: [held] }] : [],
    };
  });
