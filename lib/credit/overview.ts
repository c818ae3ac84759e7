import { formatAmount } from '@/lib/amount/format';
import { sumOf } from '@/lib/amount/units';
import { healthComputer } from '@/lib/health';
import { formatHealth, formatValue, healthAlerts } from '@/lib/lend';
import { firstPages, together } from '@/lib/overview/gather';
import type { Alert, Findings, PageLink, Survey } from '@/lib/overview/survey';
import { listOwnAccounts } from './list-accounts';
import { healthOf, netValue, type Standing } from './model/health';
import { readPositions } from './read-accounts';
import { readWorld } from './read-world';
import { amountIn, creditAccountPath, vaultOf, type Positions } from './world';

function dueUnlocks({ world, account }: Standing, action: PageLink): Alert[] {
  return account.vaults.flatMap(({ address, unlocking }): Alert[] => {
    const due = unlocking.filter(
      ({ releaseAt }) => releaseAt !== undefined && releaseAt <= world.bank.now,
    );
    const vault = vaultOf(world, address);
    if (!vault || due.length === 0) return [];
    return [
      {
        id: `${action.href} ${address}`,
        urgency: 'due',
        title: `${formatAmount(amountIn(world, vault.denom, sumOf(due)))} has unlocked`,
        detail: `It earns nothing until it is collected into credit account ${account.id}.`,
        action,
      },
    ];
  });
}

function findingsOf(standing: Standing): Findings {
  const health = healthOf(standing);
  const label = `Credit account ${standing.account.id}`;
  const action = { label: 'Open the account', href: creditAccountPath(standing.account.id) };
  const note = health.risk === 'no-debt' ? 'No debt' : `Health ${formatHealth(health)}`;
  return {
    holdings: [
      { ...action, label, note, values: [formatValue(netValue(health), standing.world.bank.base)] },
    ],
    alerts: [...healthAlerts(label, health, action), ...dueUnlocks(standing, action)],
  };
}

export const survey: Survey = async ({ rpc, address }) => {
  const { creditManager: manager, redBank } = rpc.chain.contracts;
  if (!manager) return { holdings: [] };
  const [world, { items, isPartial }] = await Promise.all([
    readWorld(rpc, manager, redBank),
    firstPages<Positions, string>((after) => listOwnAccounts(rpc, manager, address, after)),
  ]);

  async function read(listed: Positions, at: string) {
    const isUnlocking = listed.vaults.some(({ unlocking }) => unlocking.length > 0);
    const account = isUnlocking ? await readPositions(rpc, at, listed.id) : listed;
    return findingsOf({ world, account, computer: await healthComputer() });
  }
  return { ...together(await Promise.all(items.map((each) => read(each, manager)))), isPartial };
};
