import type { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx';
import { fromCoin } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import { parseAddress } from '@/lib/chain/address';
import type { DescribeContext } from './describer';
import type { Description } from './record';

function recipientWarning(
  { fromAddress, toAddress }: MsgSend,
  { rpc, history }: DescribeContext,
): string | undefined {
  if (toAddress === fromAddress) return 'This is your own address. Only the fee will leave it.';

  const parsed = parseAddress(toAddress, rpc.chain);
  if (parsed.kind === 'address' && parsed.isContract) {
    return 'This looks like a contract’s address. A contract that does not expect the coins may keep them for good.';
  }
  const sentBefore = history
    .filter((record) => record.state.status === 'confirmed')
    .flatMap((record) => record.descriptions.flatMap((description) => description.rows))
    .some((row) => 'address' in row && row.address === toAddress);
  return sentBefore
    ? undefined
    : 'You have not sent to this address from this browser before. Check every character.';
}

export function describeSend(send: MsgSend, context: DescribeContext): Description {
  const amounts = send.amount.map((coin) => fromCoin(context.rpc.chain, coin));
  const warning = recipientWarning(send, context);
  return {
    title: `Send ${amounts.map(formatAmount).join(' and ')}`,
    rows: [{ label: 'To', address: send.toAddress }],
    warnings: warning ? [warning] : [],
  };
}
