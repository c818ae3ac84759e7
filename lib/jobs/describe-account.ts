import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import type { ContractDescriber } from '@/lib/tx/describer';
import { variant } from '@/lib/tx/variants';
import { describeActions } from './describe-actions';
import { jsonIn } from './engine/fill';
import { attempt } from './engine/mistake';

/** A larger number has already lost digits, so its message counts as unknown. */
const hasLargeNumber = (text: string) => /[:,[]-?(\d{16,}|\d[\d.]*e\+)/.test(text);

export const describer: ContractDescriber = {
  describe: variant(
    'warp_msgs',
    { msgs: v.array(v.unknown()) },
    async ({ msgs }, call, context) => {
      const text = JSON.stringify(msgs);
      const messages = attempt(() => jsonIn(text)).value;
      const schema = v.object({ owner: v.string() });
      const config = await queryContract(context.rpc, call.contract, { config: {} }, schema).catch(
        () => undefined,
      );
      if (!config || !Array.isArray(messages) || hasLargeNumber(text)) return undefined;

      const parties = { owner: config.owner, account: call.contract };
      const { rows, warnings } = await describeActions(messages, parties, context);
      return {
        title: 'Act from a job’s account',
        rows: [{ label: 'Account', address: call.contract }, ...rows],
        warnings,
      };
    },
  ),
  errors: [
    {
      pattern: /Not the account's owner/,
      cause: 'Only the job’s owner can use its account.',
      nextStep: 'Switch to the owner’s account.',
    },
  ],
};
