import * as v from 'valibot';
import type { Chain } from '@/config/chain';
import { endpoint, isLoopback } from '@/config/fields';
import { Endpoint } from '@/lib/chain/endpoint';
import { WrongChainError } from '@/lib/chain/errors';

/** The address as a network file would hold it, once the node there has named this chain. */
export async function checkEndpoint(typed: string, chain: Chain): Promise<string> {
  const parsed = v.safeParse(endpoint, typed, { abortPipeEarly: true });
  if (!parsed.success) throw new Error(`This cannot be used: ${parsed.issues[0].message}.`);
  const url = parsed.output;
  if (chain.local && !isLoopback(url)) {
    throw new Error('This is a local chain, so its endpoints must be on this computer.');
  }
  // The page's content policy allows no others.
  if (!/^(https:|http:\/\/(localhost|127\.0\.0\.1)([:/]|$))/.test(url)) {
    throw new Error('Use https://. Plain http:// works only on localhost and 127.0.0.1.');
  }

  await new Endpoint(url, chain.chainId).status().catch((error: unknown) => {
    throw new Error(
      error instanceof WrongChainError
        ? `This node serves ${error.reported}, not ${chain.chainId}.`
        : 'No node answered there. Check the address, and that the node allows this site (CORS).',
    );
  });
  return url;
}
