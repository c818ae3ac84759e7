import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { useNetwork } from '@/context/network';
import { useDevTool } from './use-dev-tool';

/** Renders nothing on a network that has no faucet. */
export function Faucet({ address }: { address: string | undefined }) {
  const { network, chain } = useNetwork();
  const faucet = useDevTool('faucet');
  if (!network.devUrl) return null;

  return (
    <div className="flex flex-col gap-2">
      <Button
        busy={faucet.isPending}
        disabled={!address}
        onClick={() => faucet.mutate({ chainId: chain.chainId, address })}
      >
        Get test coins
      </Button>
      {faucet.isSuccess && <Notice tone="good" title="Test coins sent." />}
      {faucet.error && <Notice tone="bad" title={faucet.error.message} />}
    </div>
  );
}
