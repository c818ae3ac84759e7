import { calculateFee } from '@cosmjs/stargate';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { send } from '@/lib/bank';
import { queryContract } from '@/lib/chain/contract';
import { identifyContract } from '@/lib/chain/identify-contract';
import { Rpc } from '@/lib/chain/rpc';
import { readArtifact } from '@/lib/testing/read-artifact';
import { testWorld } from '@/lib/testing/world';
import { execute } from '@/lib/tx/message';
import { connect, FEE, GAS_PRICE } from '@/localnet/testing/client';
import { NEW_VARIABLE } from './draft/draft';
import { readProgram, writeProgram } from './engine/program';
import { cancelJob, evictJob, executeJob, fundJob, updateJob, withdrawCoins } from './messages';
import { listJobs, listRuns } from './queries';
import { paymentPlan } from './templates/payment';
import { readTerms, feesFor } from './terms';
import { fixed, planWith } from './testing/drafts';
import { jobOwner, rowsOf } from './testing/owner';

const world = testWorld({ seeded: ['tokens', 'nfts', 'jobs'] });
const jobs = () => world.chain().contracts.jobs;
const ours = () => ({ address: jobs(), artifact: 'jobs' });
const linked = () => Rpc.ofNetwork(world.network())[0];

const payment = (to, runs = 3n) =>
  paymentPlan({ to, amount: world.coins(1_000_000n), period: 3_600n, runs });

const built = (changes) => planWith(linked(), jobs(), changes);

describe('the review', () => {
  it('says all that a new job does and costs', async () => {
    const [owner, payee] = [await jobOwner(world), await world.person(0n)];
    const reviewed = await owner.review(await owner.creation(payment(payee.address)));
    expect(rowsOf(reviewed)).toEqual({
      When: 'time is at least next_payment',
      Does: `Send 1 ORR to ${payee.address}`,
      Variable:
        'next_payment: Is time. After a run it becomes next_payment + 3600. After a failed run it becomes next_payment + 3600.',
      Runs: 'Up to 3 times',
      'Expires after': '30 days',
      'Reward a run': 100_000n,
      'Contract’s fees': 20_000n,
      Attached: 3_320_000n,
    });
    expect(reviewed.descriptions[0].warnings).toEqual([
      expect.stringMatching(/^You have not sent to this address/),
      'Its condition holds now, so it can run at once.',
    ]);
  });

  it('warns of external values, and of messages that it cannot read', async () => {
    const owner = await jobOwner(world);
    const variables = [
      {
        ...NEW_VARIABLE,
        name: 'price',
        source: 'external',
        url: 'https://example.com/p',
        headers: 'A: b',
      },
    ];
    const plan = built({
      variables,
      executors: owner.address,
      action: { type: 'call', json: '{"x":"$warp.variable.price"}' },
    });
    const reviewed = await owner.review(await owner.creation(plan));
    expect(rowsOf(reviewed)).toMatchObject({
      Executor: owner.address,
      Does: `Call ${jobs()}, paying 1 ORR, with {"x":"$warp.variable.price"}`,
      Variable: 'price: Is $ of GET https://example.com/p with A: b, as the executor reports it.',
    });
    expect(reviewed.descriptions[0].warnings.join(' ')).toMatch(
      /settled only when.*cannot read.*public on the chain.*any value/,
    );
  });

  it('follows a job through a run, an edit, a top-up and its cancellation', async () => {
    const [owner, payee] = [await jobOwner(world), await world.person(0n)];
    const job = await owner.create(payment(payee.address));
    const through = async (message) => {
      const reviewed = await owner.review(message);
      await owner.send([message]);
      return {
        title: reviewed.descriptions[0].title,
        ...rowsOf(reviewed),
        change: reviewed.effects[0]?.change.units,
      };
    };
    const run = executeJob(ours(), owner.address, job.id);

    expect(await through(run)).toMatchObject({
      Does: `Send 1 ORR to ${payee.address}`,
      change: 100_000n,
    });
    expect((await owner.review(run)).problem.cause).toMatch(/does not hold now|already run/);
    expect(
      await through(
        updateJob(jobs(), owner.address, job.id, { name: 'Rent', description: '', labels: ['a'] }),
      ),
    ).toMatchObject({ 'New name': 'Rent', Labels: 'a' });
    expect(
      await through(fundJob(jobs(), owner.address, job.id, world.coins(100_000n))),
    ).toMatchObject({ Job: 'Rent', change: -100_000n });
    expect((await owner.review(evictJob(jobs(), owner.address, job.id))).problem.cause).toBe(
      'The job has not expired.',
    );
    expect(await through(cancelJob(jobs(), owner.address, job.id))).toMatchObject({
      'Rewards refunded': 295_000n,
      'Cancellation fee': 5_000n,
      change: 2_295_000n,
    });

    const { account } = await job();
    await owner.send([send(owner.address, account, world.coins(7n))]);
    expect(await through(withdrawCoins(account, owner.address, ['uorr']))).toMatchObject({
      title: 'Act from a job’s account',
      change: 7n,
    });
    const cancelled = await listJobs(world.rpc(), jobs(), {
      owner: owner.address,
      status: 'cancelled',
    });
    expect(cancelled.items.map(({ name }) => name)).toEqual(['Rent']);
  });
});

it('works out the fees that the contract takes', async () => {
  const [owner, terms] = [await jobOwner(world), await readTerms(world.rpc(), jobs())];
  for (const days of [49n, 51n, 3_649n, 3_650n]) {
    const job = await owner.create({ ...built({}), days });
    expect((await job()).rewards_left).toBe(100_000n);
  }
  expect(feesFor(terms, 3_650n, 1n)).toBe(380_000n);
});

it('keeps every digit of a number in a message', async () => {
  const owner = await jobOwner(world);
  const json = '{"id":18446744073709551615,"size":"$warp.variable.size"}';
  const job = await owner.create(
    built({
      variables: [fixed('size', '9007199254740993', { kind: 'json' })],
      action: { type: 'call', json },
    }),
  );
  const query = { query_verdict: writeProgram(readProgram(await job())) };
  const { msgs } = await queryContract(world.rpc(), jobs(), query, v.any());
  expect(atob(JSON.parse(msgs)[0].generic.wasm.execute.msg)).toBe(
    '{"id":18446744073709551615,"size":9007199254740993}',
  );
});

it('sends over IBC, with a timeout that counts from the run', async () => {
  const owner = await jobOwner(world);
  const { channelId, to: chainId } = world.network().channels[0];
  const { address: to } = await owner.wallet.account(linked().peer(chainId).chain);
  const job = await owner.create(built({ action: { type: 'transfer', channel: channelId, to } }));
  await world.advance(86_400);
  await owner.send([executeJob(ours(), owner.address, job.id)]);
  expect((await listRuns(world.rpc(), jobs(), job.id)).items).toMatchObject([
    { number: 1, error: null },
  ]);
});

it('takes tokens and NFTs only from their owner, and returns them', async () => {
  const { token, collection } = world.chain().contracts;
  const ask = (contract, query) => queryContract(world.rpc(), contract, query, v.any());
  const holders = await Promise.all(
    [0, 1, 2, 3, 4].map((position) => connect(world.url(), position)),
  );
  const { owner: address } = await ask(collection, { owner_of: { token_id: '0' } });
  const holder = holders.find((each) => each.address === address);
  const before = await ask(token, { balance: { address } });
  await holder.client.execute(
    address,
    token,
    { increase_allowance: { spender: jobs(), amount: '5' } },
    FEE,
  );
  await holder.client.execute(
    address,
    collection,
    { approve: { spender: jobs(), token_id: '0' } },
    FEE,
  );

  const thief = await jobOwner(world);
  const { create_job: job } = JSON.parse(
    new TextDecoder().decode((await thief.creation(built({}))).value.msg),
  );
  const nft = { cw721: { contract_addr: collection, token_id: '0' } };
  const theft = execute(jobs(), thief.address, { create_job: { ...job, cw_funds: [nft] } }, [
    world.coins(120_000n),
  ]);
  expect((await thief.review(theft)).problem.cause).toBe('Only the owner can do this.');

  const cw_funds = [nft, { cw20: { contract_addr: token, amount: '5' } }];
  await holder.client.execute(address, jobs(), { create_job: { ...job, cw_funds } }, FEE, '', [
    { denom: 'uorr', amount: '120000' },
  ]);
  const { items } = await listJobs(world.rpc(), jobs(), { owner: address, status: 'pending' });
  const { id, account } = items.find(({ name }) => name === job.name);
  expect(await ask(collection, { owner_of: { token_id: '0' } })).toMatchObject({ owner: account });
  expect(await ask(token, { balance: { address: account } })).toEqual({ balance: '5' });

  await holder.client.execute(address, jobs(), { delete_job: { id } }, FEE);
  expect(await ask(collection, { owner_of: { token_id: '0' } })).toMatchObject({ owner: address });
  expect(await ask(token, { balance: { address } })).toEqual(before);
});

it('keeps to the original’s interface with code that is not ours', async () => {
  const { address, client } = await connect(world.url(), 0);
  // An empty custom section gives the same contract another checksum.
  const code = Uint8Array.from([...(await readArtifact('jobs.wasm')), 0, 2, 1, 120]);
  const { codeId } = await client.upload(address, code, calculateFee(9_000_000, GAS_PRICE));
  const { config } = await queryContract(world.rpc(), jobs(), { query_config: {} }, v.any());
  const terms = Object.fromEntries(
    Object.entries(config).filter(([key]) => !/collector|code_id/.test(key)),
  );
  const msg = {
    account_template: world.chain().contracts.jobAccount,
    fee_collector: address,
    terms,
  };
  const { contractAddress: other } = await client.instantiate(address, codeId, msg, 'Other', FEE);
  const rpc = new Rpc({ ...world.chain(), contracts: { jobs: other } });
  const owner = await jobOwner(world, other, rpc);

  const named = await owner.review(await owner.creation(built({ executors: owner.address })));
  expect(named.problem.cause).toMatch(/not Orrery’s, and may let anyone execute/);
  const job = await owner.create(built({}));
  const run = executeJob(await identifyContract(rpc, 'jobs', other), owner.address, job.id);
  expect(new TextDecoder().decode(run.value.msg)).toBe('{"execute_job":{"id":"1"}}');
  expect(await owner.review(run)).toMatchObject({ outcome: 'ready' });
});
