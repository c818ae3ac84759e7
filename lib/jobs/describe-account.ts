import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import { fromPlain } from '@/lib/json/plain';
import type { ContractDescriber } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { variant } from '@/lib/tx/variants';
import { describeActions } from './describe-actions';

export const describer: ContractDescriber = {
  describe: variant(
    'warp_msgs',
    { msgs: v.array(v.unknown()) },
    async ({ msgs }, call, context) => {
      const schema = v.object({ owner: v.string() });
      const config = await queryContract(context.rpc, call.contract, { config: {} }, schema).catch(
        () => undefined,
      );
      if (!config) return undefined;

      const parties = { owner: config.owner, account: call.contract };
      const { rows, warnings } = await describeActions(msgs.map(fromPlain), parties, context);
      return {
        title: 'Act from a job’s account',
        rows: [{ label: 'Account', address: call.contract }, ...rows],
        warnings,
      };
    },
  ),
  errors: [
    rule(
      /Not the account's owner/,
      'Only the job’s owner can use its account.',
      'Switch to the owner’s account.',
    ),
  ],
};
