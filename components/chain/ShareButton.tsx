import { Button } from '@/components/ui/Button';
import { Icon } from '@/components/ui/Icon';
import { useCopy } from '@/components/ui/use-copy';
import { useNetwork } from '@/context/network';

/** Copies a link to a page. On a network of the person's own, it says which chain it is about. */
export function ShareButton({ path, fragment }: { path: string; fragment?: string }) {
  const { network, isServed } = useNetwork();
  const { copied, copy } = useCopy();
  const page =
    window.location.origin + path + (isServed ? '' : `?chain=${network.chains[0].chainId}`);
  const link = fragment ? `${page}#${fragment}` : page;
  return (
    <Button size="small" onClick={() => copy(link)}>
      {copied ? <Icon name="Check" /> : <Icon name="Link2" />}
      <span aria-live="polite">{copied ? 'Link copied' : 'Copy link'}</span>
    </Button>
  );
}
