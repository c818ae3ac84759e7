import type { Chain } from '@/config/chain';
import { parseAddress } from '@/lib/chain/address';
import { fromPathSegment } from '@/lib/text/path-segment';

const METHOD = 'did:orrery:';
const MAX_LENGTH = 500;

export const didIdFor = (controller: string): string => METHOD + controller;

/** Whose profile is wanted. An address comes with each chain that it could be on. */
export type Subject =
  | { kind: 'did'; text: string }
  | { kind: 'address'; text: string; chainIds: string[] }
  | { kind: 'invalid'; reason: string };

const invalid = (reason: string): Subject => ({ kind: 'invalid', reason });

/** From a DID, an address on any of the network's chains, or a profile's link. */
export function parseSubject(input: string, chains: readonly [Chain, ...Chain[]]): Subject {
  if (input.length > MAX_LENGTH) return invalid('That is too long for a DID or an address.');
  const clean = input.replace(/\p{Cf}/gu, '').trim();
  const linked = /\/reputation\/([^/?#]+)/.exec(clean)?.[1];
  const text = (linked ? fromPathSegment(linked) : clean).toLowerCase();
  if (text === '') return invalid('Enter a DID or an address.');

  if (text.startsWith('did:')) {
    if (!text.startsWith(METHOD))
      return invalid(`Only DIDs that start with ${METHOD} are kept here.`);
    const controller = parseAddress(text.slice(METHOD.length), chains[0]);
    if (controller.kind === 'address') return { kind: 'did', text: didIdFor(controller.address) };
    return invalid(
      `This DID must end in an address. ${'reason' in controller ? controller.reason : ''}`.trim(),
    );
  }
  const chainIds = chains
    .filter((chain) => parseAddress(text, chain).kind === 'address')
    .map(({ chainId }) => chainId);
  if (chainIds.length > 0) return { kind: 'address', text, chainIds };

  const meant = chains.find(({ bech32Prefix }) => text.startsWith(`${bech32Prefix}1`));
  const parsed = meant && parseAddress(text, meant);
  return invalid(
    parsed?.kind === 'invalid'
      ? parsed.reason
      : 'That is neither a DID nor an address on this network.',
  );
}
