import { expect, test } from 'vitest';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { exampleChain } from '@/lib/testing/chain';
import { fromBase64 } from '@/lib/text/bytes';
import { builtInWallet } from './built-in';
import { isSignedBy, signText } from './sign-text';

const chain = exampleChain({ local: true });
const wallet = builtInWallet(LOCAL_ACCOUNTS[0]);

test('the sign document is that of a published example for Keplr’s verifyADR36Amino', () => {
  const address = 'cosmos1m9l358xunhhwds0568za49mzhvuxx9uxre5tud';
  const account = { address, pubkey: fromBase64('A/MdHVpitzHNSdD1Zw3kY+L5PEIPyd9l6sD5i4aIfXp9') };
  const signature =
    'vb78/y129cOiWyQkeFF8wCKZsOyzjpILnpEVZ72o5YUhEOmQZzVPcbUqWPLR7aZQ20j6vnYhIuCQN0HEG3igFg==';
  expect(isSignedBy(account, address, signature)).toBe(true);
  expect(isSignedBy(account, 'Other text', signature)).toBe(false);
});

test('a signature is given only by the expected account, of the expected text', async () => {
  const account = await wallet.account(chain);
  const { address } = account;
  const sign = (changes) => signText({ ...wallet, ...changes }, chain, address, 'Hello');

  expect(isSignedBy(account, 'Hello', await sign({}))).toBe(true);
  await expect(sign(builtInWallet(LOCAL_ACCOUNTS[1]))).rejects.toThrow(/another account/);
  const other = () => wallet.signArbitrary(chain, address, 'Goodbye');
  await expect(sign({ signArbitrary: other })).rejects.toThrow(/standard way/);
  const decline = () => Promise.reject(new Error('Request rejected'));
  await expect(sign({ signArbitrary: decline })).rejects.toThrow(/was declined/);
  await expect(wallet.signArbitrary(exampleChain(), address, 'a')).rejects.toThrow(/only on local/);
});
