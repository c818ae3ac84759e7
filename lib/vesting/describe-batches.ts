import { percentText } from '@/lib/amount/percent';
import { sumOf } from '@/lib/amount/units';
import type { Rpc } from '@/lib/chain/rpc';
import { toMillis } from '@/lib/text/time';
import type { ContractCall } from '@/lib/tx/describer';
import type { Description, Row } from '@/lib/tx/record';
import { worthOfPeriods } from './batch';
import { attachedUnits, termsOf, upToOf, type Claim, type ClaimAll, type NewBatch } from './calls';
import { claimAllCovers, dueParts } from './claims';
import { unitName, UNKNOWN_UNIT } from './dialect';
import { exactDuration, periodsText } from './format';
import { MOST_BATCHES, readBatch, readBatches } from './queries';
import { endOf, lastRelease, releaseCount, timeOfRelease } from './schedule';
import { plannedSchedule, termsMistake, type Terms } from './terms';
import type { Vesting } from './vesting';

/** The review is made again before signing, so a change of unit in between stops it. */
function unitWarnings({ isOurs, dialect }: Vesting): string[] {
  if (!dialect) return [UNKNOWN_UNIT.cause];
  return isOurs ? [] : [`By its own version number, this contract counts in ${unitName(dialect)}.`];
}

async function scheduleRows(units: bigint, terms: Terms, { asset }: Vesting, rpc: Rpc) {
  const schedule = plannedSchedule(units, terms, toMillis((await rpc.status()).time));
  const last = lastRelease(schedule);
  const rows: Row[] = [
    { label: 'Each release', amount: { units: schedule.each, asset } },
    ...(last === schedule.each ? [] : [{ label: 'Last release', amount: { units: last, asset } }]),
    { label: 'Releases', text: releaseCount(schedule).toLocaleString('en-US') },
    { label: 'First release about', time: timeOfRelease(schedule, 1n) },
    { label: 'Fully vested about', time: endOf(schedule) },
  ];
  return rows;
}

export async function describeBatch(
  batch: NewBatch,
  call: ContractCall,
  vesting: Vesting,
  rpc: Rpc,
): Promise<Description> {
  const rows: Row[] = [{ label: 'For', address: vesting.recipient }];
  if (vesting.dialect) {
    const terms = termsOf(batch, vesting.dialect);
    const units = attachedUnits(call, vesting.asset.denom);
    rows.push(
      { label: 'Lock-up', text: exactDuration(terms.lockup) },
      { label: 'Period', text: exactDuration(terms.period) },
    );
    if ('percentage' in terms.release) {
      const text = `${percentText(terms.release.percentage)}% of the batch`;
      rows.push({ label: 'Each period', text });
    }
    if (units !== undefined && !termsMistake(units, terms)) {
      rows.push(...(await scheduleRows(units, terms, vesting, rpc)));
    }
  }
  return {
    title: 'Add a vesting batch',
    rows,
    warnings: [
      vesting.admin
        ? 'A batch cannot be changed or taken back, unless the contract’s admin replaces its code.'
        : 'A batch can never be changed, cancelled or taken back.',
      ...unitWarnings(vesting),
    ],
    canChange: !vesting.isOurs,
  };
}

/** The balance changes of a review are the signer's, so they miss what another person is paid. */
function payment({ recipient, asset }: Vesting, units: bigint | undefined): Row[] {
  return [
    { label: 'Goes to', address: recipient },
    ...(units === undefined ? [] : [{ label: 'Due now', amount: { units, asset } }]),
  ];
}

export async function describeClaim(claim: Claim, vesting: Vesting, rpc: Rpc) {
  const batch = await readBatch(rpc, vesting.address, claim.batch_id).catch(() => undefined);
  const most = claim.number_of_claims ?? undefined;
  const periods = most === undefined ? undefined : BigInt(most);
  const units = batch && (periods === undefined ? batch.claimable : worthOfPeriods(batch, periods));
  const what = periods === undefined ? 'what is due' : periodsText(periods);
  return { title: `Claim ${what} from batch ${claim.batch_id}`, rows: payment(vesting, units) };
}

export async function describeClaimAll(
  claim: ClaimAll,
  vesting: Vesting,
  rpc: Rpc,
): Promise<Description> {
  const title = 'Claim from all batches';
  const upTo = upToOf(claim, vesting.dialect);
  if (upTo === 'unknown') {
    return { title, rows: payment(vesting, undefined), warnings: unitWarnings(vesting) };
  }
  const limit = Math.min(claim.limit, MOST_BATCHES);
  const batches = await readBatches(rpc, vesting.address).catch(() => undefined);
  const isKnown = batches && claimAllCovers(vesting, batches, limit, upTo);
  return {
    title,
    rows: [
      ...(upTo ? [{ label: 'Releases up to', time: upTo.time }] : []),
      ...(isKnown ? [] : [{ label: 'Batches', text: `At most ${limit}` }]),
      ...payment(vesting, isKnown ? sumOf(dueParts(batches.items, upTo)) : undefined),
    ],
    ...(upTo && !vesting.isOurs && { warnings: unitWarnings(vesting), canChange: true }),
  };
}
