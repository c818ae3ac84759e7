import * as v from 'valibot';
import type { Problem } from '@/lib/chain/errors';
import { bigCoinFields } from '@/lib/chain/schemas';
import type { ContractCall } from '@/lib/tx/describer';

const depositSchema = v.object({
  deposit: v.object({ amount: v.object(bigCoinFields) }),
});
const redirectedSchema = v.object({
  withdraw: v.object({ strategy: v.string(), recipient: v.object({}) }),
});

export const RECIPIENT_IGNORED = {
  cause: 'This vault ignores the recipient of a withdrawal from its strategy.',
  nextStep: 'Withdraw to yourself, and then send the coins.',
};

/** An original credits only a deposit's `amount`, and keeps whatever else is attached. */
export function guard({ msg, funds }: ContractCall): Promise<Problem | undefined> {
  if (v.is(redirectedSchema, msg)) return Promise.resolve(RECIPIENT_IGNORED);
  const parsed = v.safeParse(depositSchema, msg);
  const credited = parsed.success ? parsed.output.deposit.amount : undefined;
  const isLost =
    credited &&
    funds.some(({ denom, amount }) => denom !== credited.denom || BigInt(amount) > credited.amount);
  return Promise.resolve(
    isLost
      ? {
          cause: 'This vault would keep the coins beyond the amount, and credit them to nobody.',
          nextStep: 'Attach no more than the amount.',
        }
      : undefined,
  );
}
