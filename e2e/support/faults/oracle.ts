import type { TestChain } from '../chain';
import { readTransaction, type Broadcast } from './proxy';

export const ENDINGS = ['confirmed', 'failed', 'refused', 'expired', 'unsettled'] as const;

const WORDS = {
  confirmed: /Confirmed in block ([\d,]+)/,
  failed: /Failed in block ([\d,]+)/,
  refused: /Refused by the node/,
  expired: /Expired/,
  unsettled: /./,
};

/** What a line of Activity tells the person. */
export function claimOf({ hash, words }: { hash: string; words: string }) {
  const ending = ENDINGS.find((one) => WORDS[one].test(words));
  const height = WORDS[ending].exec(words)[1]?.replaceAll(',', '');
  return { hash, ending, height: height && Number(height) };
}

export type Claim = ReturnType<typeof claimOf>;

/** A request that Chromium sent again by itself, byte for byte, when its connection was reset. */
export const isBrowsersRepeat = (broadcast: Broadcast, position: number, all: Broadcast[]) =>
  all.slice(0, position).findLast(({ request }) => request === broadcast.request)?.wasReset ===
  true;

function repeatsIn(amounts: bigint[], where: string) {
  const repeated = amounts.filter((units, position) => amounts.indexOf(units) < position);
  return repeated.map((units) => `the payment of ${units} is twice ${where}`);
}

export interface Evidence {
  /** Straight to the node, by plain CosmJS. */
  chain: TestChain;
  sender: string;
  recipient: string;
  before: { height: number; sequence: number; sender: bigint; recipient: bigint };
  broadcasts: Broadcast[];
  /** The amount of each broadcast that the pages themselves began. */
  requested: bigint[];
  /** What Activity says in each tab. */
  lists: Claim[][];
}

/** Each list names the breaches of one promise. All must be empty. */
export async function judge(evidence: Evidence) {
  const { chain, sender, recipient, before, broadcasts, requested, lists } = evidence;
  const height = BigInt(await chain.client.getHeight());
  const included = (await chain.sentBy(sender))
    .filter((tx) => tx.height > before.height)
    .map(({ tx, code, height }) => ({ ...readTransaction(tx), code, height }));
  const sent = broadcasts.filter((...found) => !isBrowsersRepeat(...found));
  const amounts = (transactions) => transactions.map(({ units }) => units);

  function contradiction({ hash, ending, height: claimed }: Claim) {
    const found = included.find((tx) => tx.hash === hash);
    if (found) {
      const truth = found.code === 0 ? 'confirmed' : 'failed';
      const agrees = ending === truth && claimed === found.height;
      return agrees ? [] : `${hash} is shown as ${ending}, and is ${truth} in ${found.height}`;
    }
    if (claimed) return `${hash} is shown as ${ending}, and is in no block`;
    const broadcast = sent.find((one) => one.hash === hash);
    const isLive = broadcast && (!broadcast.timeoutHeight || broadcast.timeoutHeight >= height);
    return isLive ? `${hash} is shown as ${ending}, and could still enter a block` : [];
  }

  /** The chain's index is not taken on trust either: Activity must account for every coin. */
  async function imbalance(claims: Claim[]) {
    const shownAs = (...endings) =>
      sent.filter(({ hash }) => endings.includes(claims.find((one) => one.hash === hash)?.ending));
    const paid = shownAs('confirmed').reduce((sum, { units }) => sum + units, 0n);
    const inBlocks = shownAs('confirmed', 'failed');
    const fees = inBlocks.reduce((sum, { fee }) => sum + fee, 0n);
    return [
      ['recipient’s balance', before.recipient + paid, await chain.balance(recipient)],
      ['sender’s balance', before.sender - paid - fees, await chain.balance(sender)],
      ['sequence', before.sequence + inBlocks.length, await chain.sequence(sender)],
    ].flatMap(([what, shown, truth]) =>
      shown === truth ? [] : `the ${what} is ${truth}, and by Activity ${shown}`,
    );
  }

  const settled = lists.flat().filter(({ ending }) => ending !== 'unsettled');
  const isListed = ({ hash }) => lists.every((list) => list.some((one) => one.hash === hash));
  const isUsedEarlier = ({ sequence }: Broadcast, position: number) =>
    sent
      .slice(0, position)
      .some((one) => one.sequence === sequence && included.some(({ hash }) => hash === one.hash));

  const breaches = {
    'Sent twice': [
      ...repeatsIn(requested, 'sent by a page'),
      ...repeatsIn(amounts(sent), 'at the proxy'),
      ...repeatsIn(amounts(included), 'on the chain'),
    ],
    'Missing from Activity': [...sent, ...included]
      .filter((tx) => !isListed(tx))
      .map(({ hash }) => hash),
    'Contradicted by the chain': [
      ...settled.flatMap(contradiction),
      ...(await Promise.all(lists.map(imbalance))).flat(),
    ],
    'Never settled': lists
      .flat()
      .filter(({ ending }) => ending === 'unsettled')
      .map(({ hash }) => hash),
    'Signed with a used sequence': sent.filter(isUsedEarlier).map(({ hash }) => hash),
  };
  // Both tabs may show the same mistake.
  return Object.fromEntries(
    Object.entries(breaches).map(([name, all]) => [name, [...new Set(all)]]),
  );
}
