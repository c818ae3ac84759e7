import { expect } from '@playwright/test';
import { byFault, totals, type Played } from './support/faults/figures';
import { claimOf, judge } from './support/faults/oracle';
import { personWithTwoTabs, readActivity } from './support/faults/person';
import { planRounds } from './support/faults/plan';
import { readTransaction } from './support/faults/proxy';
import { Play } from './support/faults/round';
import { directly, test } from './support/faults/stage';
import { Extension } from './support/extension';
import { LOCAL_ONLY } from './support/fixtures';
import { expectAccessible, guard } from './support/guards';

/** `npm run test:faults` sets these. Without them, only the opening rounds are played. */
const SEED = Number(process.env.ORRERY_FAULT_SEED ?? 1);
const COUNT = Number(process.env.ORRERY_FAULT_COUNT ?? 0);

/** Two accounts that the chain knows, and the gas of a payment from one to the other. */
async function setUpAccounts(node) {
  const funder = await directly(node);
  const { address: sender, mnemonic } = await funder.fundedAccount();
  const { address: recipient } = await funder.fundedAccount();
  const chain = await directly(node, mnemonic);
  // An account's first transaction also stores its key, which takes more gas.
  await chain.fund(recipient, 1n);
  const { gasUsed, height } = await chain.fund(recipient, 1n);
  const before = {
    height,
    sequence: await chain.sequence(sender),
    sender: await chain.balance(sender),
    recipient: await chain.balance(recipient),
  };
  return { sender, recipient, mnemonic, before, tooLittleGas: Number(gasUsed) - 3_000 };
}

test(
  'under faults, no transaction is sent twice, lost from Activity or contradicted by the chain',
  LOCAL_ONLY,
  async ({ context, node, faultProxy: proxy, site }) => {
    const rounds = planRounds(SEED, COUNT);
    test.setTimeout(rounds.length * 60_000);
    const guards = await guard(context, [site.url, proxy.url]);
    guards.expectFailedRequests();
    const requested: bigint[] = [];
    context.on('request', (request) => {
      if (!request.postData()?.includes('"broadcast_tx')) return;
      const bytes = Buffer.from(request.postDataJSON().params.tx, 'base64');
      requested.push(readTransaction(bytes).units);
    });

    const { mnemonic, tooLittleGas, ...accounts } = await setUpAccounts(node);
    const wallet = await new Extension('keplr', mnemonic).install(context);
    const person = await personWithTwoTabs(context, site.url, accounts.recipient);
    let amount = 1_000n;
    const stage = { node, proxy, person, wallet, tooLittleGas, nextAmount: () => amount++ };

    const played: Played[] = [];
    for (const [position, round] of rounds.entries()) {
      const earlier = proxy.broadcasts.length;
      const title = `Round ${position + 1}: ${round.fault} at ${round.moment}, with ${round.twist}`;
      await test.step(title, () => new Play(stage, round).run());
      played.push({ ...round, hashes: proxy.broadcasts.slice(earlier).map(({ hash }) => hash) });
      if (COUNT > 0) console.log(title);
    }

    // One tab says what it has in memory, and the other what is stored.
    await person.tabs[1].reload();
    const lists = [];
    for (const tab of person.tabs) lists.push((await readActivity(tab)).map(claimOf));
    const chain = await directly(node);
    const { broadcasts } = proxy;
    const breaches = await judge({ ...accounts, chain, broadcasts, requested, lists });

    const rows = byFault(played, proxy, lists[1]);
    if (COUNT > 0) {
      console.log(`Seed ${SEED}`);
      console.table(rows);
      console.table(totals(played, proxy, lists[1], breaches));
    }
    for (const [name, found] of Object.entries(breaches)) expect.soft(found, name).toEqual([]);
    for (const [name, { struck }] of Object.entries(rows)) {
      expect(struck, `requests struck by ${name}`).toBeGreaterThan(0);
    }
    for (const ending of ['confirmed', 'failed', 'expired']) {
      expect(rows.all[ending], `transactions that ended as ${ending}`).toBeGreaterThan(0);
    }
    expect(rows.all.broadcast).toBeGreaterThanOrEqual(COUNT);
    expect(requested.length).toBeGreaterThan(0);
    await expectAccessible(person.tabs[0]);
    expect(guards.faults()).toEqual([]);
    for (const tab of person.tabs) await tab.close();
  },
);
