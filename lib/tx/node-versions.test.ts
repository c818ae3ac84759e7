import { describe, expect, test } from 'vitest';
import { asVersion, NODE_VERSIONS } from '@/lib/testing/node-versions';
import { nodeError, startProxy } from '@/lib/testing/proxy';
import { testWorld } from '@/lib/testing/world';
import { submit } from './submit';
import { track } from './track';

const world = testWorld();

describe.each(NODE_VERSIONS)('CometBFT %s', (version) => {
  test.each(['its index', 'its blocks'])(
    'a success and a failure are read from %s',
    async (source) => {
      const proxy = await startProxy(world.url(), {
        async call({ method }, forward) {
          if (method === 'tx' && source === 'its blocks') return nodeError('indexing is disabled');
          return asVersion(version, method, await forward());
        },
      });
      const { rpc, activity, signing, reviewSend } = await world.person(undefined, proxy.url);
      const settle = async (reviewed) =>
        (await track(rpc, activity, await submit(signing, reviewed))).state;
      const { address: recipient } = await world.person(0n);

      expect(await settle(await reviewSend(recipient, 7n))).toMatchObject({
        status: 'confirmed',
        effects: [{ change: { units: -7n } }],
      });

      const reviewed = await reviewSend(recipient, 7n);
      const draft = { ...reviewed.draft, gasLimit: (reviewed.draft.gasLimit * 9n) / 14n };
      expect(await settle({ ...reviewed, draft })).toMatchObject({
        status: 'failed',
        outOfGas: true,
      });
    },
  );
});
