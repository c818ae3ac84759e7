import { formatAmount } from '@/lib/amount/format';
import type { Amount } from '@/lib/amount/amount';
import { percentText } from '@/lib/amount/percent';
import type { Action, CoinQuantity } from './actions';
import { leastOut } from './model/pools';
import { priceOf, toAssets } from './model/values';
import { amountIn, symbolIn, vaultName, vaultOf, type World } from './world';

const PARTS = { unlocked: 'shares', locked: 'locked shares', unlocking: 'unlocking coins' };

/** A step as a sentence. A review has every digit; the composer passes a shorter `format`. */
export function actionText(
  world: World,
  action: Action,
  format: (amount: Amount) => string = formatAmount,
): string {
  const coin = ({ denom, units }: CoinQuantity) =>
    units === 'all' ? `all ${symbolIn(world, denom)}` : format(amountIn(world, denom, units));
  const vault = 'vault' in action ? vaultOf(world, action.vault) : undefined;
  const place = vault
    ? `the ${vaultName(world, vault).replace(/^./, (first) => first.toLowerCase())}`
    : `the vault ${'vault' in action ? action.vault : ''}`;

  switch (action.kind) {
    case 'deposit':
      return `Deposit ${coin(action)} from your wallet`;
    case 'withdraw':
      return `Withdraw ${coin(action)} to your wallet`;
    case 'borrow':
      return `Borrow ${coin(action)}`;
    case 'repay': {
      const amount = action.units === 'all' ? `with ${coin(action)}` : coin(action);
      return `Repay ${amount}${action.recipient === undefined ? '' : ` for account ${action.recipient}`}`;
    }
    case 'enter-vault':
      return `Put ${coin(action)} into ${place}`;
    case 'exit-vault':
    case 'request-unlock': {
      const worth = vault
        ? `about ${coin({ denom: vault.denom, units: toAssets(world, vault, action.shares) })}`
        : `${String(action.shares)} shares`;
      return `${action.kind === 'exit-vault' ? 'Take' : 'Start unlocking'} ${worth} from ${place}`;
    }
    case 'exit-unlocked':
      return `Collect unlock ${action.id} from ${place}`;
    case 'liquidate-coin':
    case 'liquidate-vault': {
      const prize =
        action.kind === 'liquidate-coin'
          ? symbolIn(world, action.collateral)
          : `${PARTS[action.part]} in ${place}`;
      return `Liquidate account ${action.target}: repay up to ${coin(action)} for its ${prize}`;
    }
    case 'swap': {
      const { denom, units, to, slippage } = action;
      const [price, toPrice] = [priceOf(world, denom), priceOf(world, to)];
      const floor =
        units !== 'all' && price && toPrice ? leastOut(units, price, toPrice, slippage) : undefined;
      const limit = `${percentText(slippage)}% under the oracle’s price`;
      return floor === undefined
        ? `Swap ${coin(action)} for ${symbolIn(world, to)}, at most ${limit}`
        : `Swap ${coin(action)} for at least ${coin({ denom: to, units: floor })}, ${limit}`;
    }
    case 'provide':
      return `Pool up to ${action.coins.map(coin).join(' and ')}, for at least ${coin({ denom: action.pool, units: action.leastShares })}`;
    case 'withdraw-liquidity':
      return `Take ${coin(action)} out of their pool`;
    case 'refund-all':
      return 'Send every coin in the account to your wallet';
  }
}
