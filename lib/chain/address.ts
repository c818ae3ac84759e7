import { bech32 } from '@scure/base';
import type { Chain } from '@/config/chain';
import { chainName } from '@/config/network';

export type ParsedAddress =
  | { kind: 'empty' }
  | { kind: 'address'; address: string; isContract: boolean }
  | { kind: 'invalid'; reason: string };

const MAX_LENGTH = 128;
const ACCOUNT_BYTES = 20;
const CONTRACT_BYTES = 32;

const invalid = (reason: string): ParsedAddress => ({ kind: 'invalid', reason });

export function parseAddress(input: string, chain: Chain): ParsedAddress {
  const address = input
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase();
  if (address === '') return { kind: 'empty' };

  const expected = `Addresses on ${chainName(chain)} start with ${chain.bech32Prefix}1.`;
  const decoded = bech32.decodeUnsafe(address, MAX_LENGTH);
  if (!decoded) {
    return invalid(
      address.startsWith(`${chain.bech32Prefix}1`)
        ? 'This address has a mistake in it: a character is wrong or missing.'
        : `That is not an address. ${expected}`,
    );
  }
  if (decoded.prefix !== chain.bech32Prefix) {
    return invalid(`This address is for another chain (${decoded.prefix}). ${expected}`);
  }
  const length = bech32.fromWordsUnsafe(decoded.words)?.length;
  if (length !== ACCOUNT_BYTES && length !== CONTRACT_BYTES) {
    return invalid('This address is not the length of an account or a contract.');
  }
  return { kind: 'address', address, isContract: length === CONTRACT_BYTES };
}
