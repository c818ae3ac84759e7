import { useNetwork } from '@/context/network';

/** A link to a page. On a network of the person's own, it says which chain it is about. */
export function useShareLink(path: string): string {
  const { chain, isServed } = useNetwork();
  return window.location.origin + path + (isServed ? '' : `?chain=${chain.chainId}`);
}
