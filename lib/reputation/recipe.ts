import { formatAmount } from '@/lib/amount/format';
import type { Recipe } from '@/lib/deploy/recipe';
import type { InstantiateMsg as ActivityMsg } from './generated/activity';
import type { InstantiateMsg as EngineMsg } from './generated/engine';
import type { InstantiateMsg as ManagerMsg } from './generated/manager';

/** In whole coins. */
const LEAST_BALANCE = 10n;

/** A manager that the deployer owns, with one activity: holding some of the fee coin. */
export const recipe: Recipe = [
  {
    key: 'holdingActivity',
    artifact: 'holding_activity',
    label: 'Orrery coin activity',
    instantiateMsg({ addressOf, assets, feeDenom: denom, feeDecimals }): ActivityMsg {
      const asset = assets.find((each) => each.denom === denom) ?? { denom, symbol: denom };
      const units = LEAST_BALANCE * 10n ** BigInt(feeDecimals);
      return {
        settings: {
          manager: addressOf('activityManager'),
          name: 'Coin holder',
          description: `Hold at least ${formatAmount({ units, asset })} on this chain.`,
          score: '5',
        },
        criterion: { coins: { minimum: { denom, amount: String(units) } } },
      };
    },
  },
  {
    key: 'activityManager',
    artifact: 'activity_manager',
    label: 'Orrery activity manager',
    gas: 400_000n,
    instantiateMsg: ({ deployer, addressOf }): ManagerMsg => ({
      owner: deployer,
      activities: [addressOf('holdingActivity')],
    }),
  },
  {
    key: 'reputation',
    artifact: 'reputation',
    label: 'Orrery score engine',
    instantiateMsg: ({ addressOf }): EngineMsg => ({
      activity_manager: addressOf('activityManager'),
    }),
  },
];
