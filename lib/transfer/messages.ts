import { lessFee, type AmountOrAll } from '@/lib/amount/amount';
import type { Rpc } from '@/lib/chain/rpc';
import type { Transfer } from '@/lib/ibc/check-route';
import { transferMessage } from '@/lib/ibc/msg-transfer';
import { timeoutAfter } from '@/lib/ibc/timeout';
import { execute, type Fresh, type Message } from '@/lib/tx/message';
import type { ExecuteMsg } from './generated';

/** The contract is always given the coins that it is to send. */
function transferThrough(contract: string, transfer: Transfer): Message {
  const { channelId, sender, receiver, denom, units, timeoutTime } = transfer;
  const msg: ExecuteMsg = {
    transfer: {
      channel_id: channelId,
      to_address: receiver,
      amount: { denom, amount: String(units) },
      timeout: { timestamp: String(timeoutTime) },
    },
  };
  return execute(contract, sender, msg, [{ units, asset: { denom, symbol: denom } }]);
}

export interface Order extends Pick<Transfer, 'channelId' | 'sender' | 'receiver' | 'memo'> {
  destination: Rpc;
  quantity: AmountOrAll;
  timeoutMs: number;
  /** The contract to send it through, if any. */
  contract: string | undefined;
}

export function orderTransfer({
  destination,
  quantity,
  timeoutMs,
  contract,
  ...rest
}: Order): Fresh {
  return {
    async build() {
      const timeoutTime = await timeoutAfter(destination, timeoutMs);
      const messagesFor = ({
        units,
        asset: { denom },
      }: {
        units: bigint;
        asset: { denom: string };
      }) => {
        const transfer = { ...rest, denom, units, timeoutTime };
        return [contract ? transferThrough(contract, transfer) : transferMessage(transfer)];
      };
      return quantity.kind === 'exact'
        ? messagesFor(quantity.amount)
        : (fee) => messagesFor(lessFee(quantity.balance, fee));
    },
  };
}
