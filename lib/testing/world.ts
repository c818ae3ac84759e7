import { Bip39, Random } from '@cosmjs/crypto';
import { afterAll, beforeAll, expect } from 'vitest';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { feeAsset } from '@/lib/amount/fee';
import { send } from '@/lib/bank/messages';
import { balanceOf } from '@/lib/chain/balances';
import { Rpc } from '@/lib/chain/rpc';
import { populate } from '@/lib/deploy/populate';
import { memoryStore } from '@/lib/storage/stored';
import { Activity } from '@/lib/tx/activity';
import { review } from '@/lib/tx/review';
import { unattendedSender } from '@/lib/tx/sender';
import { builtInWallet } from '@/lib/wallet/built-in';
import { mnemonicWallet } from '@/lib/wallet/mnemonic-wallet';
import { startTestnet } from '@/localnet/testing';
import { readArtifact } from './read-artifact';

/**
 * One local network for a file's tests, with ways to make people on it. `seeded` names the features
 * that it needs, or is true for all. Any other option is passed to `startTestnet`.
 */
export function testWorld({ seeded = false, ...given } = {}) {
  let testnet;
  beforeAll(async () => {
    const only = Array.isArray(seeded) ? seeded : undefined;
    const options = seeded
      ? { populate: (network) => populate(network, { readArtifact, only }) }
      : {};
    testnet = await startTestnet({ ...options, ...given });
  });
  afterAll(() => testnet.close());

  const chain = () => testnet.network().chains[0];
  const rpc = (...urls: string[]) => new Rpc(urls.length ? { ...chain(), rpc: urls } : chain());
  const coins = (units: bigint) => ({ units, asset: feeAsset(chain()) });

  const dev = (route: string, body: object) =>
    fetch(`${testnet.url}/dev/${route}`, { method: 'POST', body: JSON.stringify(body) });

  /** A new account that reaches the chain through `urls`, or directly. */
  async function person(units = 100_000_000n, ...urls: string[]) {
    const mnemonic = Bip39.encode(Random.getBytes(16)).toString();
    const wallet = mnemonicWallet('Test', mnemonic);
    const account = await wallet.account(chain());
    if (units > 0n) {
      const funder = await unattendedSender(rpc(), builtInWallet(LOCAL_ACCOUNTS[0]));
      await funder.send([send(funder.address, account.address, coins(units))]);
    }
    const store = memoryStore();
    const signing = { rpc: rpc(...urls), wallet, activity: new Activity(store, 'test') };

    async function reviewSend(to: string, amount: bigint) {
      const messages = [send(account.address, to, coins(amount))];
      const reviewed = await review(signing.rpc, account, { messages });
      expect(reviewed).toMatchObject({ outcome: 'ready' });
      return reviewed;
    }
    return { ...signing, signing, store, account, address: account.address, mnemonic, reviewSend };
  }

  return {
    url: () => testnet.url,
    network: () => testnet.network(),
    chain,
    rpc,
    coins,
    person,
    balance: async (address) => (await balanceOf(rpc(), address, feeAsset(chain()))).units,
    advance: (seconds: number) => dev('advance', { seconds }),
    pauseRelayer: (paused: boolean) => dev('relayer', { paused }),
  };
}
