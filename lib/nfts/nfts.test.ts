import { expect, test } from 'vitest';
import { collectPages } from '@/lib/chain/pages';
import { Rpc } from '@/lib/chain/rpc';
import { builtInActor } from '@/lib/testing/actors';
import { testWorld } from '@/lib/testing/world';
import { sendToken } from '@/lib/tokens';
import { execute } from '@/lib/tx/message';
import { connect, deploy } from '@/localnet/testing/client';
import { readArt } from './art';
import { readAuthorised, unauthorised } from './authorised';
import { listAcross } from './collection/list-across';
import { approve, sendNft, transferNft } from './collection/messages';
import { readCollectionName } from './collection/queries';
import { buyFromSale, collectProceeds } from './sale/messages';
import { readSale } from './sale/queries';
import { claim, lock } from './timelock/messages';
import { listLocks, readLock } from './timelock/queries';
import { acceptOffer, makeOffer, unwrap, wrap } from './wrap/messages';
import { listOffers, readOffer } from './wrap/offers';

const world = testWorld({ seeded: ['polls', 'tokens', 'nfts'] });
const DAY = 86_400_000;

/** A built-in account, on the seeded network or on one with some contracts replaced. */
async function actor(index: number, replaced = {}) {
  const contracts = { ...world.chain().contracts, ...replaced };
  return { contracts, ...(await builtInActor(new Rpc({ ...world.chain(), contracts }), index)) };
}

const create = async (name, msg) => (await deploy(await connect(world.url()), name, msg)).contract;

async function collectionOf(me, count: number) {
  const contract = await create('collection', { name: 'Own', symbol: 'OWN', minter: me.address });
  const nfts = Array.from({ length: count }, (_, id) => ({ contract, tokenId: `é ${100 + id}` }));
  await me.send(
    nfts.map(({ tokenId }) =>
      execute(contract, me.address, { mint: { token_id: tokenId, owner: me.address } }),
    ),
  );
  return nfts;
}

test('each refusal is put into plain words', async () => {
  const { contracts, address: me, refusal, rpc } = await actor(1);
  const { timelock, wrapper, minter, collection } = contracts;
  const nft = (tokenId) => ({ contract: collection, tokenId });
  const lockFor = (millis) => lock(timelock, nft('7'), me, { recipient: me, millis });
  const sale = await readSale(rpc, minter);
  const offer = await readOffer(rpc, {
    contract: contracts.wrappedCollection,
    tokenId: 'wrapped_token1',
  });

  expect(await refusal(lockFor(DAY - 1))).toMatch(/at least one day/);
  expect(await refusal(lockFor(DAY))).toBeUndefined();
  expect(await refusal(lockFor(365 * DAY))).toBeUndefined();
  expect(await refusal(lockFor(365 * DAY + 1))).toMatch(/at most one year/);
  expect(await refusal(claim(timelock, nft('2'), me))).toMatch(/still locked/);
  expect(await refusal(claim(timelock, nft('7'), me))).toMatch(/not in the timelock/);
  expect(await refusal(transferNft(nft('0'), me, me))).toMatch(/does not own/);
  expect(await refusal(transferNft(nft('none'), me, me))).toMatch(/does not exist/);
  expect(await refusal(unwrap(wrapper, nft('7'), me, me))).toMatch(/did not wrap/);
  expect(await refusal(collectProceeds(minter, me))).toMatch(/Only the sale’s owner/);
  expect(await refusal(...buyFromSale({ ...sale, price: 10n ** 20n }, me, 1))).toMatch(/too few/);
  expect(await refusal(acceptOffer({ ...offer, price: world.coins(1n) }, me))).toMatch(/changed/);
});

test('an unauthorised collection is refused by the form and by the review', async () => {
  const authorized_token_addresses = [world.chain().contracts.collection];
  const timelock = await create('timelock', { authorized_token_addresses });
  const me = await actor(0, { timelock });
  const [nft] = await collectionOf(me, 1);
  const listed = await readAuthorised(me.rpc, timelock);

  expect(unauthorised([nft], listed)).toMatch(/only certain collections/);
  expect(unauthorised([{ contract: listed[0], tokenId: '0' }], listed)).toBeUndefined();
  expect(await readAuthorised(me.rpc, me.contracts.wrapper)).toBeNull();
  const message = lock(timelock, nft, me.address, { recipient: me.address, millis: DAY });
  expect(await me.refusal(message)).toMatch(/only certain collections/);
});

test('an NFT that an operator moves leaves its owner, and not the operator', async () => {
  const [owner, operator] = [await actor(0), await actor(1)];
  const [nft] = await collectionOf(owner, 1);
  const grant = { spender: operator.address, scope: 'all', until: undefined };
  await owner.send([approve(nft, owner.address, grant)]);

  const effectsOf = async (to) =>
    (await operator.reviewOf(transferNft(nft, operator.address, to))).effects;
  expect(await effectsOf(owner.contracts.polls)).toEqual([]);
  expect(await effectsOf(operator.address)).toEqual([{ kind: 'nft', ...nft, arrives: true }]);
});

test('a hook with a field that the review would not show is unknown', async () => {
  const { address: me, contracts, reviewOf } = await actor(0);
  const hook = { timelock_nft: { lock_duration: DAY, recipient: { address: me, msg: 'e30=' } } };
  const nft = { contract: contracts.collection, tokenId: '0' };
  const { descriptions } = await reviewOf(sendNft(nft, me, contracts.timelock, hook));
  expect(descriptions).toMatchObject([
    { title: 'Send an NFT to a contract', warnings: [expect.stringContaining('may keep it')] },
  ]);
});

test('a message to a contract is shown as it is written, all of it', async () => {
  const { address: me, contracts, reviewOf } = await actor(0);
  const json = `{"id":9007199254740993,"note":"${'x'.repeat(3_000)}","id":1e400}`;
  const message = sendToken(contracts.token, me, { contract: contracts.polls, units: 1n, json });
  expect((await reviewOf(message)).descriptions[0].rows).toContainEqual({
    label: 'Message',
    text: json,
  });
});

test('our own wrapper is refused when it mints into another collection than the network’s', async () => {
  const {
    address: me,
    contracts,
    refusal,
  } = await actor(0, { wrappedCollection: world.chain().contracts.polls });
  const nft = { contract: contracts.collection, tokenId: '0' };
  const message = wrap(contracts.wrapper, nft, me, { owner: me, permanent: false });
  expect(await refusal(message)).toMatch(/pointed at another collection/);
});

test('a list runs through collections to the end, past one that is broken', async () => {
  const me = await actor(0);
  const [long, short] = [await collectionOf(me, 70), await collectionOf(me, 3)];
  const collections = [me.contracts.polls, long[0].contract, short[0].contract];
  const found = await collectPages((place) => listAcross(me.rpc, collections, me.address, place));
  expect(found).toEqual([...long, ...short]);
});

test('a newer collection gives its name and its stored metadata', async () => {
  const { address, send, rpc } = await actor(0);
  const contract = await create('collection_newer', {
    name: 'Newer',
    symbol: 'N',
    minter: address,
  });
  const extension = { name: 'Stored', image: 'https://art.example/1.png' };
  await send([execute(contract, address, { mint: { token_id: '1', owner: address, extension } })]);
  expect(await readCollectionName(rpc, contract)).toBe('Newer');
  expect(await readArt(rpc, { contract, tokenId: '1' })).toMatchObject(extension);
});

test('offers are the same whether they are listed or scanned for', async () => {
  const { rpc, contracts } = await actor(0);
  const address = contracts.wrappedCollection;
  const listed = await listOffers(rpc, { address, artifact: 'wrapped_collection' });
  expect(listed.items.map(({ price }) => price.units)).toEqual([40_000_000n, 65_000_000n]);
  expect(await listOffers(rpc, { address, artifact: undefined })).toEqual(listed);
});

test('an offer for one buyer is refused to another', async () => {
  const [seller, buyer, other] = [await actor(0), await actor(1), await actor(2)];
  const nft = { contract: seller.contracts.wrappedCollection, tokenId: 'wrapped_token1' };
  const offer = { nft, price: world.coins(40_000_000n), buyer: buyer.address };
  await seller.send([makeOffer(offer, seller.address)]);
  expect(await other.refusal(acceptOffer(offer, other.address))).toMatch(/another address/);
  expect(await buyer.refusal(acceptOffer(offer, buyer.address))).toBeUndefined();
});

test('the original wrapper is never asked for another NFT’s original', async () => {
  const wrapper = await create('wrapper_original', { kernel_address: 'none' });
  const wrappedCollection = await create('wrapped_collection', {
    name: 'W',
    symbol: 'W',
    minter: wrapper,
  });
  const me = await actor(0, { wrapper, wrappedCollection });
  const { address } = me;
  const originals = await collectionOf(me, 2);
  const repoint = { set_wrapped_nft_address: { wrapped_nft_address: wrappedCollection } };
  await me.send([execute(wrapper, address, repoint)]);
  await me.send(
    originals.map((nft) => wrap(wrapper, nft, address, { owner: address, permanent: false })),
  );

  const unwrap_nft = {
    recipient: address,
    wrapped_token: wrappedCollection,
    wrapped_token_id: 'wrapped_token2',
  };
  const sent = { contract: wrappedCollection, tokenId: 'wrapped_token1' };
  expect(await me.refusal(sendNft(sent, address, wrapper, { unwrap_nft }))).toMatch(
    /another’s original/,
  );
});

test.each([
  ['timelock', 'timelock', 45],
  ['timelock_original', undefined, 110],
])('%s lists every lock, and none is called due before it is', async (code, artifact, count) => {
  const address = await create(code, { kernel_address: 'none' });
  const me = await actor(0, { timelock: address });
  const { address: friend } = await actor(1);
  const nfts = await collectionOf(me, count);
  const recipientOf = (position) => (position % 2 ? friend : me.address);
  await me.send(
    nfts.map((nft, position) =>
      lock(address, nft, me.address, { recipient: recipientOf(position), millis: DAY + position }),
    ),
  );

  const timelock = { address, artifact };
  const locks = await collectPages((after) =>
    listLocks(me.rpc, timelock, { recipient: friend }, after),
  );
  expect(locks.map(({ nft }) => nft)).toEqual(nfts.filter((_, position) => position % 2));
  expect(locks[1].unlocksAt - locks[0].unlocksAt).toBe(2);
  const late = (await readLock(me.rpc, timelock, locks[0].nft)).unlocksAt - locks[0].unlocksAt;
  expect(late).toBeGreaterThanOrEqual(0);
  expect(late).toBeLessThan(artifact ? 1 : 1_000);
});
