import { healthComputer } from '@/lib/health';
import type { Survey } from '@/lib/overview/survey';
import { accountPath } from './bank';
import { formatHealth, formatValue } from './format';
import { healthOf } from './health';
import { healthAlerts } from './health-alert';
import { readAccount } from './read-account';
import { readBank } from './read-bank';
import { summaryOf } from './summary';

export const survey: Survey = async ({ rpc, address, isOwn }) => {
  const { redBank } = rpc.chain.contracts;
  if (!redBank) return { holdings: [] };
  const [bank, account] = await Promise.all([
    readBank(rpc, redBank),
    readAccount(rpc, redBank, address),
  ]);
  if (account.holdings.size === 0) return { holdings: [] };

  const standing = { bank, account, computer: await healthComputer() };
  const { deposits, debts, netWorth } = summaryOf(standing);
  const health = healthOf(standing);
  const href = isOwn ? '/lend' : accountPath(address);
  const worth =
    netWorth === undefined ? undefined : `Net worth ${formatValue(netWorth, bank.base)}`;
  return {
    holdings: [
      {
        label: 'Red Bank deposits',
        href,
        note: worth,
        values: deposits.map(({ market, units }) => ({ units, asset: market.asset })),
      },
      {
        label: 'Red Bank debts',
        href,
        note: `Health ${formatHealth(health)}`,
        values: debts.map(({ market, units }) => ({ units: -units, asset: market.asset })),
      },
    ],
    alerts: healthAlerts('The Red Bank loan', health, { label: 'Open the loan', href }),
  };
};
