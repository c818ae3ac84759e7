import type { Chain } from '@/config/chain';
import type { Amount } from '@/lib/amount/amount';
import { feeAsset, feeFor, gasLimitFor } from '@/lib/amount/fee';
import { readAccount } from '@/lib/chain/account';
import { balanceOf } from '@/lib/chain/balances';
import { ProblemError, QueryError, type Problem } from '@/lib/chain/errors';
import type { ChainEvent } from '@/lib/chain/events';
import { readProblem } from '@/lib/chain/read-problem';
import type { Rpc } from '@/lib/chain/rpc';
import type { WalletAccount } from '@/lib/wallet/wallet';
import { contractsCalled } from './calls';
import type { DescribeContext } from './describer';
import { effectsOn } from './effects';
import { refuseAlterableJson } from './exact-json';
import { explain } from './explain';
import { neverFunded, NoFeeError, requireFee } from './funding';
import { runGuards } from './guards';
import type { Message, Messages } from './message';
import { asContractCalls, describeMessage, refuseUnusableForms } from './module-messages';
import { ownersBefore } from './nft-effects';
import type { Description, Effect, NftOwner, TxRecord } from './record';
import { simulate, type Draft } from './simulate';
import { namesShown, refuseMovedNames, withNames, type TypedName } from './typed-names';

export interface TxRequest {
  messages: Messages;
  memo?: string;
  ownAddresses?: readonly string[];
  /** The names in the page's recipient fields. */
  names?: readonly TypedName[];
  /** For another try after running out of gas. */
  leastGas?: bigint;
  /** Nobody will read the review, so it has no descriptions, which can take many queries. */
  unread?: boolean;
}

type Outcome =
  | {
      outcome: 'ready';
      draft: Draft;
      effects: Effect[];
      nftOwners: NftOwner[];
      events: ChainEvent[];
      /** The account's, when it was simulated. */
      sequence: bigint;
    }
  | { outcome: 'would-fail'; problem: Problem; lacksFee?: boolean }
  | { outcome: 'not-simulated'; problem: Problem };

export type Review = Outcome & {
  messages: readonly Message[];
  descriptions: Description[];
  context: DescribeContext;
  /** Those that it shows. Each must keep its owner until the transaction is sent. */
  names?: readonly TypedName[];
};
export type ReadyReview = Extract<Review, { outcome: 'ready' }>;

const build = (messages: Messages, fee: Amount) =>
  typeof messages === 'function' ? messages(fee) : messages;

/** Paying any fee uses gas, so the first simulation pays the least fee that there is. */
const tokenFee = (chain: Chain) => feeFor(chain, 1n);

async function prepare(rpc: Rpc, account: WalletAccount, request: TxRequest): Promise<Outcome> {
  const { chain } = rpc;
  const { memo = '', leastGas = 0n } = request;
  refuseUnusableForms(chain, account, build(request.messages, tokenFee(chain)));
  refuseAlterableJson(account, build(request.messages, tokenFee(chain)));
  const [state, balance] = await Promise.all([
    readAccount(rpc, account.address),
    balanceOf(rpc, account.address, feeAsset(chain)),
  ]);
  if (!state) throw neverFunded(chain);
  await runGuards(rpc, build(request.messages, tokenFee(chain)));

  const { sequence } = state;
  const run = async (fee: Amount, gasLimit: bigint) => {
    const draft = { account, memo, fee, gasLimit, messages: build(request.messages, fee) };
    const { gasUsed, events } = await simulate(rpc, draft, sequence);
    const nftOwners = await ownersBefore(rpc, events);
    const effects = await effectsOn(rpc, account.address, events, nftOwners);
    return {
      gasUsed,
      ready: { outcome: 'ready' as const, draft, effects, nftOwners, events, sequence },
    };
  };

  if (balance.units < tokenFee(chain).units) {
    throw new NoFeeError(chain, `This account has no ${balance.asset.symbol} to pay the fee with.`);
  }
  const { gasUsed, ready: trial } = await run(tokenFee(chain), 0n);
  const estimate = gasLimitFor(chain, gasUsed);
  const gasLimit = estimate > leastGas ? estimate : leastGas;
  const fee = feeFor(chain, gasLimit);

  if (typeof request.messages !== 'function') {
    requireFee(chain, fee, balance, trial.effects);
    return { ...trial, draft: { ...trial.draft, fee, gasLimit } };
  }
  requireFee(chain, fee, balance, []);
  return (await run(fee, gasLimit)).ready;
}

async function refusal(error: unknown, chain: Chain, messages: Messages): Promise<Outcome> {
  if (error instanceof ProblemError) {
    return { outcome: 'would-fail', problem: error.problem, lacksFee: error instanceof NoFeeError };
  }
  if (!(error instanceof QueryError)) {
    return { outcome: 'not-simulated', problem: readProblem(error) };
  }
  const called = contractsCalled(asContractCalls(chain, build(messages, tokenFee(chain))));
  return { outcome: 'would-fail', problem: await explain(error.message, chain, called) };
}

/** Simulates a transaction and says what it would do. It never needs the wallet. */
export async function review(
  rpc: Rpc,
  account: WalletAccount,
  request: TxRequest,
  history: readonly TxRecord[] = [],
): Promise<Review> {
  const refuse = (error: unknown) => refusal(error, rpc.chain, request.messages);
  const prepared = await prepare(rpc, account, request).catch(refuse);
  const messages =
    prepared.outcome === 'ready'
      ? prepared.draft.messages
      : build(request.messages, tokenFee(rpc.chain));
  const context: DescribeContext = {
    rpc,
    history,
    ownAddresses: request.ownAddresses,
    ...(prepared.outcome === 'ready' && {
      effectsOn: (address) => effectsOn(rpc, address, prepared.events, prepared.nftOwners),
    }),
  };
  const described = await Promise.all(
    (request.unread ? [] : messages).map((message) => describeMessage(message, context)),
  );
  const names = namesShown(request.names ?? [], described);
  const outcome = await refuseMovedNames(names).then(() => prepared, refuse);
  const descriptions = described.map((description) => withNames(description, names));
  return { ...outcome, messages, descriptions, context, names };
}
