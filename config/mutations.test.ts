import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectResultOrRefusal, mutatedBytes, mutatedJson } from '@/lib/testing/mutations';
import { NetworkFileError, readNetworkFile } from './read-network';
import { networkFileText } from './write-network';

const chain = (chainId: string) => ({
  chainId,
  name: 'Éxample',
  rpc: ['http://127.0.0.1:26657'],
  rest: ['http://localhost:1317/'],
  bech32Prefix: 'example',
  gasPrice: '0.025uex',
  gasMultiplier: 1.5,
  local: true,
  assets: [{ denom: 'uex', symbol: 'EX', decimals: 6, logo: 'https://example.org/ex.svg' }],
  explorerTx: 'https://example.org/tx/{hash}',
  ipfsGateway: 'https://example.org',
  contracts: { polls: 'example1abc' },
});

const FILE = {
  version: 1,
  id: 'sample',
  chains: [chain('a-1'), chain('b-1')],
  channels: [
    { from: 'a-1', to: 'b-1', channelId: 'channel-0', counterpartyChannelId: 'channel-1' },
  ],
  devUrl: 'http://127.0.0.1:26657',
};
const TEXT = JSON.stringify(FILE, null, 2);

test('a damaged network file is refused, or is written and read back as the same', () =>
  expectResultOrRefusal(
    fc.oneof(
      mutatedJson([FILE]).map((text) => Buffer.from(text)),
      mutatedBytes([Buffer.from(TEXT), Buffer.from(TEXT, 'utf16le')]),
    ),
    (bytes) => {
      const written = networkFileText(readNetworkFile(bytes));
      expect(networkFileText(readNetworkFile(Buffer.from(written)))).toBe(written);
    },
    { runs: 1_000, refusal: NetworkFileError },
  ));
