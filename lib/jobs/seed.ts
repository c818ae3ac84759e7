import { LOCAL_KEEPER } from '@/config/local-accounts';
import { feeAsset } from '@/lib/amount/fee';
import { send } from '@/lib/bank';
import type { Seed } from '@/lib/deploy/recipe';
import { DAY_SECONDS } from '@/lib/text/chain-time';
import { builtInWallet } from '@/lib/wallet/built-in';
import { createJob, executeJob } from './messages';
import { readTerms } from './terms';
import { balancePlan } from './templates/balance';
import { paymentPlan } from './templates/payment';

const COIN = 1_000_000n;
const MONTH_SECONDS = 30n * DAY_SECONDS;

/** Gives the local keeper coins for fees, and two jobs that pay nobody else. */
export const seed: Seed = async ({ rpc, accounts, addressOf }) => {
  const owner = accounts[2];
  if (!owner) return;
  const jobs = addressOf('jobs');
  const coins = (units: bigint) => ({ units, asset: feeAsset(rpc.chain) });
  const [terms, { address: keeper }] = await Promise.all([
    readTerms(rpc, jobs),
    builtInWallet(LOCAL_KEEPER).account(rpc.chain),
  ]);
  const shared = { labels: ['keeper'], reward: coins(COIN / 10n), days: terms.duration_days_limit };

  await owner.send([
    send(owner.address, keeper, coins(50n * COIN)),
    createJob(jobs, owner.address, terms, {
      ...shared,
      ...paymentPlan({ to: keeper, amount: coins(COIN), period: MONTH_SECONDS, runs: 6n }),
      name: 'Pay the keeper monthly',
      description: 'One coin every 30 days. Move time forward to see it run.',
    }),
    createJob(jobs, owner.address, terms, {
      ...shared,
      ...balancePlan({
        watched: keeper,
        op: 'lt',
        level: coins(5n * COIN),
        to: keeper,
        amount: coins(20n * COIN),
      }),
      name: 'Top up the keeper',
      description: 'Sends it 20 coins if it has fewer than 5.',
    }),
    executeJob({ address: jobs, artifact: 'jobs' }, owner.address, '1'),
  ]);
};
