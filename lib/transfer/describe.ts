import * as v from 'valibot';
import { chainName } from '@/config/network';
import type { Problem } from '@/lib/chain/errors';
import { identifyContract } from '@/lib/chain/identify-contract';
import type { Rpc } from '@/lib/chain/rpc';
import { bigCoinFields } from '@/lib/chain/schemas';
import { wireInteger } from '@/lib/chain/wire';
import { checkTransfer, type Transfer } from '@/lib/ibc/check-route';
import { describeTransfer } from '@/lib/ibc/describe-transfer';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import { isOurs, REFUND_STAYS } from './contract';

const schema = v.strictObject({
  transfer: v.strictObject({
    channel_id: v.string(),
    to_address: v.string(),
    amount: v.strictObject(bigCoinFields),
    timeout: v.strictObject({ timestamp: wireInteger }),
  }),
});

function transferOf({ sender, msg }: ContractCall): Transfer | undefined {
  const parsed = v.safeParse(schema, msg);
  if (!parsed.success) return undefined;
  const { channel_id: channelId, to_address: receiver, amount, timeout } = parsed.output.transfer;
  const { denom, amount: units } = amount;
  return { channelId, sender, receiver, denom, units, timeoutTime: timeout.timestamp, memo: '' };
}

const identify = (rpc: Rpc, { contract }: ContractCall) =>
  identifyContract(rpc, 'ibcTransfer', contract);

async function check(call: ContractCall, rpc: Rpc): Promise<Problem | undefined> {
  const transfer = transferOf(call);
  if (!transfer) return undefined;
  const [paid, ...others] = call.funds;
  if (
    paid?.denom !== transfer.denom ||
    BigInt(paid.amount) !== transfer.units ||
    others.length > 0
  ) {
    return {
      cause: 'The attached coins are not the ones that this would send.',
      nextStep: 'Attach exactly the amount of the transfer.',
    };
  }
  if (!rpc.chain.ibcCallbacks && isOurs(await identify(rpc, call))) {
    return {
      cause: `${chainName(rpc.chain)} is not known to tell contracts of refunds, so one could be stuck in the contract for good.`,
      nextStep: 'Send it directly instead.',
    };
  }
  return checkTransfer(rpc, transfer);
}

export const describer: ContractDescriber = {
  check,
  errors: [],
  async describe(call, context) {
    const transfer = transferOf(call);
    if (!transfer) return undefined;
    const [description, code] = await Promise.all([
      describeTransfer(transfer, context),
      identify(context.rpc, call).catch(() => undefined),
    ]);
    return {
      ...description,
      rows: [...description.rows, { label: 'Through the contract', address: call.contract }],
      warnings: [...(code && isOurs(code) ? [] : [REFUND_STAYS]), ...(description.warnings ?? [])],
    };
  },
};
