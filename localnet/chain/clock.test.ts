import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { temporaryStore } from '../testing/store';
import { Blocks } from './blocks';
import { Clock } from './clock';

function computer() {
  const time = { wall: 1_800_000_000_000, steady: 0 };
  const pass = (milliseconds: number) => {
    time.wall += milliseconds;
    time.steady += milliseconds;
  };
  return { time, pass, source: { wall: () => time.wall, steady: () => time.steady } };
}

test('blocks never go back or change, whatever happens to the process and the clock', async () => {
  const store = await temporaryStore();
  const happening = fc.tuple(
    fc.constantFrom('wait', 'set back', 'advance', 'kill', 'stop', 'transaction'),
    fc.integer({ min: 0, max: 30_000 }),
  );

  const check = (happenings: [string, number][]) => {
    const { time, pass, source } = computer();
    const blocks = new Blocks(store);
    let clock = new Clock(store, source);
    blocks.record({ height: 1, time: clock.now() });
    let seen = blocks.latest(clock.now());

    for (const [what, milliseconds] of happenings) {
      if (what === 'wait') pass(milliseconds);
      if (what === 'set back') time.wall -= milliseconds;
      if (what === 'advance') clock.advance(milliseconds);
      if (what === 'transaction')
        blocks.record({ height: seen.height + 1, time: clock.now(seen.time + 1) });
      if (what === 'stop') clock.stop();
      if (what === 'stop' || what === 'kill') {
        time.steady = 0;
        clock = new Clock(store, source);
      }
      const latest = blocks.latest(clock.now());
      expect(latest.height).toBeGreaterThanOrEqual(seen.height);
      expect(latest.time > seen.time).toBe(latest.height > seen.height);
      expect(blocks.at(seen.height)).toEqual(seen);
      seen = latest;
    }
  };
  fc.assert(
    fc.property(fc.array(happening, { maxLength: 30 }), (all) =>
      store.tentatively(() => check(all)),
    ),
  );
});

test('an idle minute is sixty blocks and a few writes, even after the clock is set back', async () => {
  const store = await temporaryStore();
  const { time, pass, source } = computer();
  const [clock, blocks] = [new Clock(store, source), new Blocks(store)];
  blocks.record({ height: 1, time: clock.now() });
  time.wall -= 3_600_000;

  const writes = vi.spyOn(Object.getPrototypeOf(store), 'set');
  for (let second = 1; second <= 60; second++) {
    pass(1_000);
    expect(blocks.latest(clock.now()).height).toBe(1 + second);
  }
  expect(writes.mock.calls.length).toBeLessThanOrEqual(6);
  writes.mockRestore();
});

test('time that was moved forward keeps its lead while the network is stopped', async () => {
  const store = await temporaryStore();
  const { time, pass, source } = computer();
  const clock = new Clock(store, source);
  clock.advance(86_400_000);
  clock.stop();
  pass(5_000);
  time.steady = 0;
  expect(new Clock(store, source).now()).toBe(time.wall + 86_400_000);
});
