import { decodeTxRaw } from '@cosmjs/proto-signing';
import { fromCoin } from '@/lib/amount/amount';
import { readAccount } from '@/lib/chain/account';
import { ProblemError, QueryError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { txHash } from '@/lib/chain/tx-result';
import type { Wallet } from '@/lib/wallet/wallet';
import { blameWallet } from '@/lib/wallet/wallet-problem';
import type { Activity } from './activity';
import { broadcast } from './broadcast';
import { contractsCalled } from './calls';
import { explain } from './explain';
import { neverFunded } from './funding';
import { runGuards } from './guards';
import { lifetimeInBlocks } from './lifetime';
import { asContractCalls } from './module-messages';
import { refuseNewWarnings } from './new-warnings';
import { inQueue } from './queue';
import type { TxRecord } from './record';
import type { ReadyReview } from './review';
import { sign } from './sign';
import { simulate, type Draft } from './simulate';
import { track } from './track';
import { refuseMovedNames } from './typed-names';

export interface Signing {
  rpc: Rpc;
  wallet: Wallet;
  activity: Activity;
}

export type SubmitStage = 'queued' | 'checking' | 'signing' | 'sending';

interface Options {
  /** Up to the broadcast, this stops it: a signature that comes afterwards is thrown away. */
  signal?: AbortSignal;
  onStage?: (stage: SubmitStage) => void;
  /** The review ended this instant, so its simulation holds unless the account has sent since. */
  justReviewed?: boolean;
}

/** A wallet's prompt can stay open for ever, and must not hold the queue once it is given up. */
function unlessAborted<Value>(promise: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(new Error('Given up.')), { once: true });
    promise.then(resolve, reject);
  });
}

async function simulateAgain(rpc: Rpc, draft: Draft, sequence: bigint): Promise<void> {
  await simulate(rpc, draft, sequence).catch(async (error: unknown) => {
    if (!(error instanceof QueryError)) throw error;
    const called = contractsCalled(asContractCalls(rpc.chain, draft.messages));
    throw new ProblemError(await explain(error.message, rpc.chain, called));
  });
}

/** Beyond this, a chain that is lower than a record says is taken to have been started afresh. */
const LONGEST_LAG_MS = 10 * 60_000;

/**
 * After a reload, or in another tab, only Activity knows how far the chain has come. A node that
 * is behind that would give a sequence that is already used.
 */
function recallBlocks({ rpc, activity }: Signing) {
  for (const { chainId, signedAt, state } of activity.snapshot().records) {
    const isRecent = chainId === rpc.chain.chainId && Date.now() - signedAt < LONGEST_LAG_MS;
    if (isRecent && 'height' in state) rpc.sawBlock(state.height ?? 0n);
  }
}

/** The review may be minutes old, so the account and the simulation are checked again. */
async function recheck({ rpc, wallet }: Signing, review: ReadyReview, justReviewed: boolean) {
  const { draft } = review;
  const { address } = await wallet.account(rpc.chain).catch(blameWallet);
  if (address !== draft.account.address) {
    throw new ProblemError({
      cause: 'The wallet has changed to another account since this review.',
      nextStep: 'Nothing was signed. Start again with the account that you want.',
    });
  }
  const [state, lifetime] = await Promise.all([readAccount(rpc, address), lifetimeInBlocks(rpc)]);
  if (!state) throw neverFunded(rpc.chain);

  await runGuards(rpc, draft.messages);
  if (!justReviewed || state.sequence !== review.sequence) {
    await simulateAgain(rpc, draft, state.sequence);
  }
  await refuseNewWarnings(review);
  await refuseMovedNames(review.names);
  return { state, timeoutHeight: state.atHeight + lifetime };
}

/** Taken from the signed bytes, as a wallet may have changed the memo or the fee. */
function recordOf(rpc: Rpc, review: ReadyReview, txBytes: Uint8Array, height: bigint): TxRecord {
  const { body, authInfo } = decodeTxRaw(txBytes);
  const [signer] = authInfo.signerInfos;
  if (!signer) throw new Error('The wallet returned a transaction with no signer.');
  return {
    hash: txHash(txBytes),
    chainId: rpc.chain.chainId,
    sender: review.draft.account.address,
    signedAt: Date.now(),
    descriptions: review.descriptions.map(({ title, rows, link }) => ({ title, rows, link })),
    contracts: contractsCalled(asContractCalls(rpc.chain, review.messages)),
    nftOwners: review.nftOwners,
    memo: body.memo,
    fee: authInfo.fee?.amount.map((coin) => fromCoin(rpc.chain, coin)) ?? [],
    gasLimit: authInfo.fee?.gasLimit ?? 0n,
    sequence: signer.sequence,
    timeoutHeight: body.timeoutHeight,
    absentUntil: height,
    state: { status: 'unknown' },
  };
}

/**
 * Signs and broadcasts a reviewed transaction, and gives its hash. If this throws, nothing was
 * sent. If it returns, the transaction is in Activity, whatever became of the broadcast.
 */
export function submit(
  signing: Signing,
  review: ReadyReview,
  { signal, onStage, justReviewed = false }: Options = {},
): Promise<string> {
  const { rpc, wallet, activity } = signing;
  const { chain } = rpc;
  const { draft } = review;
  onStage?.('queued');

  return inQueue(chain.chainId, draft.account.address, async () => {
    // The next sequence is known only once the account's earlier transactions have settled.
    activity.refresh();
    for (const earlier of activity.unsettled(chain.chainId, draft.account.address)) {
      await track(rpc, activity, earlier.hash, signal);
    }
    signal?.throwIfAborted();
    recallBlocks(signing);

    onStage?.('checking');
    const { state, timeoutHeight } = await unlessAborted(
      recheck(signing, review, justReviewed),
      signal,
    );

    onStage?.('signing');
    const signed = sign(wallet, chain, draft, state, timeoutHeight).catch(blameWallet);
    const txBytes = await unlessAborted(signed, signal);

    // The wallet's prompt may have been open for minutes.
    await unlessAborted(refuseNewWarnings(review), signal);
    await unlessAborted(runGuards(rpc, draft.messages), signal);
    await unlessAborted(refuseMovedNames(review.names), signal);

    onStage?.('sending');
    const endpoint = await rpc.ask((candidate) => candidate.status().then(() => candidate));
    signal?.throwIfAborted();
    const record = recordOf(rpc, review, txBytes, state.atHeight);
    activity.add(record);

    const receipt = await broadcast(endpoint, txBytes);
    if (receipt.kind === 'accepted') {
      activity.update(record.hash, { state: { status: 'submitted' } });
    } else if (receipt.kind === 'refused') {
      const problem = await explain(receipt.log, chain, record.contracts);
      const outOfGas = receipt.log.includes('out of gas');
      activity.update(record.hash, { state: { status: 'failed', outOfGas, problem } });
    }
    return record.hash;
  });
}
