import { expect, test } from 'vitest';
import { readNetworkFile } from '../read-network';
import { networkFileText } from '../write-network';
import { loadPreset, PRESETS } from './index';

test.each(PRESETS)(
  '$title agrees with the registry, and exports as a network file',
  async (preset) => {
    const network = await loadPreset(preset.name);
    const [home] = network.chains;
    const { chain } = await preset.load();

    expect(home).toMatchObject({
      chainId: preset.chainId,
      local: false,
      explorerTx: expect.stringContaining('{hash}'),
    });
    expect(home.testnet).toBe(chain.networkType === 'testnet');
    expect(chain.keyAlgos ?? ['secp256k1']).toEqual(['secp256k1']);
    for (const { gasPrice, assets } of network.chains) {
      expect(assets.map(({ denom }) => denom)).toContain(gasPrice.replace(/^[\d.]+/, ''));
    }
    expect(readNetworkFile(Buffer.from(networkFileText(network)))).toEqual(network);
  },
);

test('a preset has its assets, logos, price and channels the right way round', async () => {
  const [juno, osmosis, archway] = await Promise.all(
    ['juno', 'osmosis', 'archway'].map(loadPreset),
  );

  expect(juno.chains[0].assets[0]).toMatchObject({
    denom: 'ujuno',
    decimals: 6,
    logo: expect.stringMatching(/juno\.png$/),
  });
  expect(archway.chains[0].gasPrice).toBe('225400000000aarch');
  expect(juno.channels).toContainEqual({
    from: 'juno-1',
    to: 'osmosis-1',
    channelId: 'channel-0',
    counterpartyChannelId: 'channel-42',
  });
  expect(osmosis.channels).toContainEqual({
    from: 'osmosis-1',
    to: 'juno-1',
    channelId: 'channel-42',
    counterpartyChannelId: 'channel-0',
  });
});
