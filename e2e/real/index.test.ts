import { expect, onTestFinished, test } from 'vitest';
import { bytecode, connect, FEE } from '@/localnet/testing/client';
import { startWasmd } from './index';

test('a chain can forbid uploads, and is gone once stopped', async () => {
  const { chain, stop } = await startWasmd({ chainId: 'closed-1', uploads: 'nobody' });
  onTestFinished(stop);
  const { address, client } = await connect(chain.rpc[0], 0, 'direct', chain.bech32Prefix);

  await expect(client.upload(address, bytecode('polls'), FEE)).rejects.toThrow(
    'can not create code: unauthorized',
  );
  await stop();
  await expect(fetch(chain.rpc[0])).rejects.toThrow('fetch failed');
});
