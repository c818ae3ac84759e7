import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { networkFileText } from '@/config/write-network';
import { Keeper } from '@/lib/jobs/keeper';
import { listRuns } from '@/lib/jobs/queries';
import { balancePlan } from '@/lib/jobs/templates/balance';
import { paymentPlan } from '@/lib/jobs/templates/payment';
import { jobOwner } from '@/lib/jobs/testing/owner';
import { testWorld } from '@/lib/testing/world';
import { tempFolder } from '@/scripts/testing/temp-folder';
import { NETWORK_FILE, orrery } from '../testing/orrery';
import { parseAllowedHost } from './command';
import { fetchExternal, MAX_ANSWER_BYTES } from './fetch-external';
import { keeperFor } from './keep';

const world = testWorld({ seeded: ['jobs'] });

/** A site on loopback that records what it is asked. */
async function site(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    requests.push({
      method: request.method,
      path: request.url,
      key: request.headers['x-key'],
      body,
    });
    answer(response, request.url);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}

const payment = (to, changes = {}) =>
  paymentPlan({ to, amount: world.coins(10n), period: 86_400n, runs: 1n, ...changes });

/** Pays the payee what `url` says, in base units. */
function reported(url, to, executor, request = {}) {
  const init_fn = { url, selector: '$.data[0].size', ...request };
  const amount = [{ denom: 'uorr', amount: '$warp.variable.size' }];
  return {
    program: {
      variables: [
        { static: { kind: 'string', name: 'word', value: 'a "b"' } },
        { external: { kind: 'amount', name: 'size', init_fn, reinitialize: true } },
      ],
      executions: [
        {
          condition: { and: [] },
          messages: [{ generic: { bank: { send: { to_address: to, amount } } } }],
        },
      ],
    },
    funds: [world.coins(100n)],
    runs: 1n,
    executors: [executor],
  };
}

async function cast() {
  const [owner, payee, person] = [
    await jobOwner(world),
    await world.person(0n),
    await world.person(),
  ];
  const lines = [];
  const keeper = keeperFor(world.network(), {
    wallet: person.wallet,
    origins: [],
    report: (line) => lines.push(line),
  });
  const round = () => keeper.round().then(() => keeper.idle());
  const about = ({ id }) => lines.filter((line) => line.startsWith(`Job ${id} `)).join('\n');
  return { owner, payee: payee.address, person, round, about };
}

describe('a keeper', () => {
  it('executes what is due, whatever the jobs before it do', async () => {
    const { owner, payee, round, about } = await cast();
    const good = await owner.create(payment(payee));
    const rule = {
      watched: payee,
      op: 'gt',
      level: world.coins(99n),
      to: payee,
      amount: world.coins(1n),
    };
    const waiting = await owner.create(balancePlan(rule));
    const unfunded = await owner.create({ ...payment(payee), funds: [] });
    const broken = await owner.create(balancePlan({ ...rule, watched: 'nobody' }));
    const others = await owner.create({ ...payment(payee), executors: [owner.address] });
    for (let count = 0; count < 10; count++) await owner.create(balancePlan(rule));
    await round();
    await round();
    await round();

    const statuses = await Promise.all(
      [good, waiting, unfunded, broken, others].map(async (job) => (await job()).status),
    );
    expect(statuses).toEqual(['executed', 'pending', 'failed', 'pending', 'pending']);
    expect(await world.balance(payee)).toBe(10n);
    expect(about(broken)).toMatch(/^Job \d+ is passed over\. Query failed[^\n]*$/);
    const { items } = await listRuns(world.rpc(), world.chain().contracts.jobs, unfunded.id);
    expect(items[0].error).toContain('codespace: sdk, code: 5');
  });

  it('passes over a job whose reward is below its fee', async () => {
    const { owner, payee, person } = await cast();
    const job = await owner.create(payment(payee));
    const [home] = world.network().chains;
    const lines = [];
    const dear = keeperFor(
      { ...world.network(), chains: [{ ...home, gasPrice: '5uorr' }] },
      { wallet: person.wallet, origins: [], report: (line) => lines.push(line) },
    );
    await dear.round().then(() => dear.idle());
    expect(lines.join('\n')).toMatch(
      `Job ${job.id} is passed over. Its reward does not cover the fee`,
    );
    expect((await job()).status).toBe('pending');
  });

  it('fetches from listed hosts only, and does not wait for a slow one', async () => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const answer = '{"data":[{"size":42}]}';
    const listed = await site((response, path) =>
      (path === '/slow' ? held : Promise.resolve()).then(() => response.end(answer)),
    );
    const unlisted = await site((response) => response.end(answer));
    const { owner, payee, person } = await cast();
    const lines = [];
    const about = ({ id }) => lines.find((line) => line.startsWith(`Job ${id} `));
    // With no time limit, which a busy machine could reach.
    const keeper = new Keeper({
      rpc: world.rpc(),
      jobs: world.chain().contracts.jobs,
      wallet: person.wallet,
      fetchExternal: (asked) => fetchExternal(asked, [listed.origin], new AbortController().signal),
      report: (line) => lines.push(line),
    });
    const request = {
      method: 'post',
      headers: { 'X-Key': 'k' },
      body: '{"say":"$warp.variable.word"}',
    };
    const quick = await owner.create(
      reported(`${listed.origin}/quick`, payee, person.address, request),
    );
    await owner.create(reported(`${listed.origin}/slow`, payee, person.address));
    await owner.create(reported(`${listed.origin}/another-keepers`, payee, owner.address));
    const refused = await owner.create(reported(unlisted.origin, payee, person.address));

    await keeper.round();
    release();
    await keeper.idle();
    expect(about(quick)).toMatch(/is executed/);
    expect(await world.balance(payee)).toBe(84n);
    expect(listed.requests.map(({ path }) => path).sort()).toEqual(['/quick', '/slow']);
    expect(listed.requests).toContainEqual({
      method: 'POST',
      path: '/quick',
      key: 'k',
      body: '{"say":"a \\"b\\""}',
    });
    expect(about(refused)).toMatch(/--allow-host does not list/);
    expect(unlisted.requests).toEqual([]);
  });

  it('pays on schedule, and closes a job that has expired', async () => {
    const { owner, payee, round } = await cast();
    const job = await owner.create({ ...payment(payee, { runs: 5n }), days: 2n });
    for (const [seconds, paid] of [
      [60, 10n],
      [3_600, 10n],
      [86_400, 20n],
      [86_400, 20n],
    ]) {
      await world.advance(seconds);
      await round();
      expect(await world.balance(payee)).toBe(paid);
    }
    expect((await job()).status).toBe('evicted');
  });
});

describe('an external request', () => {
  it.each([
    [
      (response) => response.writeHead(302, { location: '/elsewhere' }).end(),
      /redirected, which is not followed/,
    ],
    [(response) => response.writeHead(500).end(), /answered 500/],
    [(response) => response.write('1'.repeat(MAX_ANSWER_BYTES + 1)), /over 100 kB/],
  ])('has its limits (%#)', async (answer, words) => {
    const { origin, requests } = await site(answer);
    await expect(
      fetchExternal({ url: origin }, [origin], new AbortController().signal),
    ).rejects.toThrow(words);
    expect(requests).toHaveLength(1);
  });

  it('ends when its time is up, even in the middle of an answer', async () => {
    const deadline = new AbortController();
    const { origin } = await site((response) => response.write('{', () => deadline.abort()));
    await expect(fetchExternal({ url: origin }, [origin], deadline.signal)).rejects.toThrow(
      /did not answer in 5 s/,
    );
  });

  it('is not made with a login, a reserved header or no list', async () => {
    const { origin, requests } = await site((response) => response.end('1'));
    await expect(fetchExternal({ url: origin }, [])).rejects.toThrow(/does not list/);
    await expect(fetchExternal({ url: origin.replace('//', '//a:b@') }, [origin])).rejects.toThrow(
      /not a plain/,
    );
    await expect(fetchExternal({ url: origin, headers: { HOST: 'a' } }, [origin])).rejects.toThrow(
      /header HOST/,
    );
    expect(requests).toEqual([]);
  });

  it('goes to a listed host by https, unless the list says otherwise', () => {
    expect(
      [' API.Example.com', 'example.com:8443/', 'http://127.0.0.1:81'].map(parseAllowedHost),
    ).toEqual(['https://api.example.com', 'https://example.com:8443', 'http://127.0.0.1:81']);
    for (const text of [
      '',
      '*.example.com',
      'example.com/path',
      'a.com,b.com',
      'ftp://example.com',
    ]) {
      expect(() => parseAllowedHost(text)).toThrow(/one host/);
    }
  });
});

describe('orrery keeper', () => {
  function run(text, mnemonic = '') {
    const file = join(tempFolder(), 'network.json');
    writeFileSync(file, text);
    return orrery(['keeper', '--network', file, '--once'], undefined, { ORRERY_MNEMONIC: mnemonic })
      .ended;
  }

  it('does one round', async () => {
    const { owner, payee, person } = await cast();
    const job = await owner.create(payment(payee));
    const { code, stdout } = await run(networkFileText(world.network()), person.mnemonic);
    expect([code, await world.balance(payee)]).toEqual([0, 10n]);
    expect(stdout).toContain(`Job ${job.id} is executed.`);
  });

  it('says what it lacks', async () => {
    expect(await run(JSON.stringify(NETWORK_FILE))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('has no jobs contract'),
    });
    expect(await run(networkFileText(world.network()))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Set ORRERY_MNEMONIC'),
    });
  });
});
