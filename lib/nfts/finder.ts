import { unanswered } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { byArtifact, matches, type Finder, type Hit } from '@/lib/search/query';
import { knownCollections } from './collection/known';
import { readAccess, readCollection, readCollectionName } from './collection/queries';
import { collectionPath, nftPath, salePath } from './paths';

const collectionHit = (address: string, title: string): Hit => ({
  kind: 'Collection',
  title,
  href: collectionPath(address),
});

/** By its id alone, or by that after some of the collection's name: “7”, “#7”, “World 7”. */
async function inCollection(rpc: Rpc, contract: string, text: string): Promise<Hit[]> {
  const name = await readCollectionName(rpc, contract);
  const [, before = '', last = text] = /^(.*)[\s#](\S+)$/.exec(text) ?? [];
  const isNamed = /^[\s#]*$/.test(before) || matches(before, `NFT ${name}`);
  const nfts = [...new Set(isNamed ? [text, last] : [text])].map((tokenId) => ({
    contract,
    tokenId,
  }));
  const found = await Promise.all(nfts.map((nft) => readAccess(rpc, nft)));
  return [
    ...nfts
      .filter((_, position) => found[position])
      .map((nft) => ({ kind: 'NFT', title: `${name} #${nft.tokenId}`, href: nftPath(nft) })),
    ...(matches(text, name) ? [collectionHit(contract, name)] : []),
  ];
}

export const finder: Finder = {
  async contract(contract, { rpc }) {
    const name = await readCollection(rpc, contract.address).catch(unanswered);
    return name === undefined
      ? byArtifact('minter', 'Sale', salePath)(contract)
      : [collectionHit(contract.address, name)];
  },
  async text(text, { rpc, saved }) {
    const asked = knownCollections(rpc.chain, saved).map((contract) =>
      inCollection(rpc, contract, text).catch(unanswered),
    );
    return (await Promise.all(asked)).flatMap((hits) => hits ?? []);
  },
};
