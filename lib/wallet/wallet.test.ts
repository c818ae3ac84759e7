import { fromBech32 } from '@cosmjs/encoding';
import { expect, test } from 'vitest';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { exampleChain } from '@/lib/testing/chain';
import { builtInWallet } from './built-in';
import { refuseUnsupportedKeys } from './wallet';
import { walletProblem } from './wallet-problem';

test('the built-in wallet does nothing on a chain that is not local', async () => {
  const wallet = builtInWallet(LOCAL_ACCOUNTS[0]);
  await expect(wallet.account(exampleChain())).rejects.toThrow('only on local chains');
  await expect(wallet.signer(exampleChain())).rejects.toThrow('only on local chains');
});

test('an address comes from the chain’s own coin type, not from another chain’s address', async () => {
  const wallet = builtInWallet(LOCAL_ACCOUNTS[0]);
  const bytesOn = async (changes) =>
    fromBech32((await wallet.account(exampleChain({ local: true, ...changes }))).address, 90).data;
  expect(await bytesOn({ chainId: 'other-1', coinType: 330 })).not.toEqual(await bytesOn({}));
});

test('Ethereum-style keys are refused by the chain’s name', () => {
  expect(() => refuseUnsupportedKeys(exampleChain({ coinType: 60 }))).toThrow(
    /^Example uses Ethereum/,
  );
  expect(() => refuseUnsupportedKeys(exampleChain(), 'ethsecp256k1')).toThrow(
    /^Example uses Ethereum/,
  );
});

test.each([
  [new Error('Request rejected'), /declined/],
  [{ code: 4001, message: 'User rejected the request.' }, /declined/],
  ['Wallet is locked', /locked/],
  [new Error('Ledger init failed'), /Ledger/],
  [new Error('popup blocked'), /gave an error/],
])('puts a wallet’s error %j into words', (error, cause) => {
  expect(walletProblem(error).cause).toMatch(cause);
});
