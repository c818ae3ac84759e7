import { formatAmount } from '@/lib/amount/format';
import { sumOf } from '@/lib/amount/units';
import type { Rpc } from '@/lib/chain/rpc';
import { acrossContracts, MOST_PAGES } from '@/lib/overview/gather';
import { claimable, knownContracts, type Findings, type Survey } from '@/lib/overview/survey';
import { shortAddress } from '@/lib/text/words';
import { dueParts, planClaim } from './claims';
import { findVestings } from './find';
import { vestingPath } from './path';
import { readBatches, readVesting } from './queries';

async function read(rpc: Rpc, contract: string, address: string): Promise<Findings> {
  const [vesting, batches] = await Promise.all([
    readVesting(rpc, contract),
    readBatches(rpc, contract, MOST_PAGES),
  ]);
  const { asset, recipient } = vesting;
  const action = { label: 'Open the schedule', href: vestingPath(contract) };
  const note = `Contract ${shortAddress(contract)}`;
  const left = {
    asset,
    units: sumOf(batches.items.map(({ amount, claimed }) => ({ units: amount - claimed }))),
  };
  if (recipient !== address) {
    const label = `Vesting for ${shortAddress(recipient)}`;
    return { holdings: [{ ...action, label, note, values: [left] }], isPartial: !batches.isAll };
  }

  const units = sumOf(dueParts(batches.items));
  const plan = planClaim(vesting, batches, address);
  return {
    holdings: [{ ...action, label: 'Vesting', note, values: [left] }],
    alerts: claimable(units, {
      id: contract,
      urgency: 'due',
      title: `${formatAmount({ units, asset })} has vested`,
      detail: typeof plan === 'string' ? `${note}. ${plan}` : `${note}.`,
      action,
      claim: typeof plan === 'string' ? undefined : plan.messages,
    }),
    isPartial: !batches.isAll,
  };
}

export const survey: Survey = async ({ rpc, address, saved }) => {
  const known = knownContracts([rpc.chain.contracts.vesting], saved.vestings);
  const { items, next } = await findVestings(rpc, address, known);
  const found = await acrossContracts(items, (contract) => read(rpc, contract, address));
  return next ? { ...found, isPartial: true } : found;
};
