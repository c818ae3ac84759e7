import * as v from 'valibot';
import { chainName } from '@/config/network';
import { fromCoin } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import type { Rpc } from '@/lib/chain/rpc';
import { previewArrival } from '@/lib/ibc/arrival';
import { routeOver } from '@/lib/ibc/routes';
import { visibleJson } from '@/lib/json/visible';
import { fromBase64, fromUtf8 } from '@/lib/text/bytes';
import { VOTE_OPTIONS } from './messages';
import { CLAIM, DELEGATE, EXECUTE, SEND, TRANSFER, UNDELEGATE, VOTE, type coin } from './shapes';

/** An action in words, with every address in full. `isClear` is whether those say all that it does. */
export function describeAction(host: Rpc, message: unknown): { text: string; isClear: boolean } {
  const worded = (...coins: v.InferOutput<typeof coin>[]) =>
    coins.map((one) => formatAmount(fromCoin(host.chain, one))).join(' and ');
  const clear = (words: string) => ({ text: words, isClear: true });

  if (v.is(SEND, message)) {
    return clear(`Send ${worded(...message.bank.send.amount)} to ${message.bank.send.to_address}`);
  }
  if (v.is(DELEGATE, message)) {
    const { amount, validator } = message.staking.delegate;
    return clear(`Delegate ${worded(amount)} to ${validator}`);
  }
  if (v.is(UNDELEGATE, message)) {
    const { amount, validator } = message.staking.undelegate;
    return clear(`Undelegate ${worded(amount)} from ${validator}`);
  }
  if (v.is(CLAIM, message)) {
    return clear(`Claim rewards from ${message.distribution.withdraw_delegator_reward.validator}`);
  }
  if (v.is(VOTE, message)) {
    const { vote } = message.gov;
    return clear(
      `Vote “${VOTE_OPTIONS['option' in vote ? vote.option : vote.vote]}” on proposal ${vote.proposal_id}`,
    );
  }
  if (v.is(TRANSFER, message)) {
    const { amount, channel_id: channelId, to_address: to } = message.ibc.transfer;
    const there = routeOver(host, channelId)?.destination.chain;
    return clear(
      `Transfer ${worded(amount)} to ${to} ${there ? `on ${chainName(there)}` : `by ${channelId}`}`,
    );
  }
  if (v.is(EXECUTE, message)) {
    const { contract_addr: contract, msg, funds } = message.wasm.execute;
    const paying = funds.length > 0 ? `, paying ${worded(...funds)},` : '';
    return {
      text: `Call ${contract}${paying} with ${visibleJson(fromUtf8(fromBase64(msg)))}`,
      isClear: false,
    };
  }
  return { text: `Raw message: ${JSON.stringify(message)}`, isClear: false };
}

/** An onward transfer is a transfer like any other, and gets its warnings. */
export async function actionWarnings(host: Rpc, message: unknown): Promise<string[]> {
  if (!v.is(TRANSFER, message)) return [];
  const { channel_id: channelId, amount } = message.ibc.transfer;
  const arrival = await previewArrival(host, channelId, amount.denom).catch(() => undefined);
  const exchanges =
    'Many exchanges never credit coins that arrive by IBC. Check the transfer’s recipient.';
  return arrival?.warning ? [exchanges, arrival.warning] : [exchanges];
}
