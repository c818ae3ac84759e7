import type { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx';
import { fromCoin } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import { parseAddress } from '@/lib/chain/address';
import { identifyContract } from '@/lib/chain/identify-contract';
import { learnAssets } from '@/lib/chain/learn-assets';
import { artifactDescriber } from '@/lib/registry/describers';
import type { DescribeContext } from './describer';
import { recipientWarnings } from './recipient-warnings';
import type { Description } from './record';

async function depositInto(address: string, { rpc }: DescribeContext) {
  const parsed = parseAddress(address, rpc.chain);
  if (parsed.kind !== 'address' || !parsed.isContract) return undefined;
  const { artifact } = await identifyContract(rpc, 'recipient', address);
  return artifact
    ? (await artifactDescriber(artifact))?.describeDeposit?.(address, rpc)
    : undefined;
}

export async function describeSend(send: MsgSend, context: DescribeContext): Promise<Description> {
  await learnAssets(
    context.rpc,
    send.amount.map(({ denom }) => denom),
  ).catch(() => undefined);
  const { fromAddress: from, toAddress: to } = send;
  const amounts = send.amount.map((coin) => fromCoin(context.rpc.chain, coin));
  const deposit = await depositInto(to, context).catch(() => undefined);
  return {
    title: `Send ${amounts.map(formatAmount).join(' and ')}`,
    rows: [{ label: 'To', address: to }, ...(deposit?.rows ?? [])],
    warnings: deposit?.warnings ?? recipientWarnings('the coins', { from, to }, context),
  };
}
