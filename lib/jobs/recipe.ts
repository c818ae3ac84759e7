import type { Recipe } from '@/lib/deploy/recipe';
import type { InstantiateMsg as AccountMsg } from './generated/job-account';
import type { InstantiateMsg } from './generated/jobs';

/** The deployer receives the fees, and has no other power. */
export const recipe: Recipe = [
  {
    key: 'jobAccount',
    artifact: 'job_account',
    label: 'Orrery job account template',
    instantiateMsg: ({ deployer }): AccountMsg => ({ owner: deployer }),
  },
  {
    key: 'jobs',
    artifact: 'jobs',
    label: 'Orrery jobs',
    instantiateMsg: ({ deployer, addressOf, feeDenom, feeDecimals }): InstantiateMsg => {
      const hundredths = (size: bigint) => String((size * 10n ** BigInt(feeDecimals)) / 100n || 1n);
      return {
        account_template: addressOf('jobAccount'),
        fee_collector: deployer,
        terms: {
          fee_denom: feeDenom,
          minimum_reward: hundredths(5n),
          cancellation_fee_rate: '5',
          creation_fee_min: hundredths(1n),
          creation_fee_max: hundredths(100n),
          queue_size_left: '1000',
          queue_size_right: '10000',
          maintenance_fee_min: hundredths(1n),
          maintenance_fee_max: hundredths(37n),
          duration_days_min: '50',
          duration_days_max: '3650',
          duration_days_limit: '3650',
          burn_fee_min: '0',
          burn_fee_rate: '0',
        },
      };
    },
  },
];
