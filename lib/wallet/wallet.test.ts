import { stringToPath } from '@cosmjs/crypto';
import { fromBech32 } from '@cosmjs/encoding';
import { DirectSecp256k1HdWallet } from '@cosmjs/proto-signing';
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

test.each([118, 330])('coin type %i gives the account that CosmJS derives', async (coinType) => {
  const chain = exampleChain({ local: true, coinType });
  const reference = await DirectSecp256k1HdWallet.fromMnemonic(LOCAL_ACCOUNTS[1].mnemonic, {
    prefix: chain.bech32Prefix,
    hdPaths: [stringToPath(`m/44'/${coinType}'/0'/0/0`)],
  });
  const signer = await builtInWallet(LOCAL_ACCOUNTS[1]).signer(chain);
  expect(await signer.getAccounts()).toEqual(await reference.getAccounts());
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
