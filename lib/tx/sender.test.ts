import { expect, test, vi } from 'vitest';
import { send } from '@/lib/bank/messages';
import { testWorld } from '@/lib/testing/world';
import { Activity } from './activity';
import { unattendedSender } from './sender';

const world = testWorld();

test('keeps records only while transactions overlap', async () => {
  const [payer, payee] = [await world.person(), await world.person(0n)];
  const sender = await unattendedSender(world.rpc(), payer.wallet);
  const pay = () => sender.send([send(payer.address, payee.address, world.coins(1n))]);
  const add = vi.spyOn(Activity.prototype, 'add');
  const kept = () => add.mock.contexts.at(-1).snapshot().records.length;

  await Promise.all([pay(), pay(), pay()]);
  expect(kept()).toBe(3);
  await pay();
  expect(kept()).toBe(1);
  expect(await world.balance(payee.address)).toBe(4n);
});
