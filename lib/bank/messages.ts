import { lessFee, toCoin, type Amount, type AmountOrAll } from '@/lib/amount/amount';
import type { Message, Messages } from '@/lib/tx/message';

export function send(fromAddress: string, toAddress: string, amount: Amount): Message {
  return {
    typeUrl: '/cosmos.bank.v1beta1.MsgSend',
    value: { fromAddress, toAddress, amount: [toCoin(amount)] },
  };
}

/** "All" is the balance less this very transaction's fee. */
export function sendCoins(from: string, to: string, quantity: AmountOrAll): Messages {
  return quantity.kind === 'exact'
    ? [send(from, to, quantity.amount)]
    : (fee) => [send(from, to, lessFee(quantity.balance, fee))];
}
