import { ButtonLink } from '@/components/ui/Button';
import { EmptyState } from '@/components/ui/EmptyState';
import { chainName } from '@/config/network';
import { useNetwork } from '@/context/network';
import { contractWords } from './contract-words';

export function MissingContract({ name }: { name: string }) {
  const { chain, network } = useNetwork();
  const isHome = chain.chainId === network.chains[0].chainId;
  const actions = (
    <div className="flex flex-wrap justify-center gap-2">
      <ButtonLink
        tone="primary"
        href={isHome ? '/deploy' : `/deploy?chain=${encodeURIComponent(chain.chainId)}`}
      >
        Deploy it
      </ButtonLink>
      {isHome && <ButtonLink href="/settings">Enter its address</ButtonLink>}
    </div>
  );
  return (
    <EmptyState
      title={`${chainName(chain)} has no ${contractWords(name)} contract`}
      action={actions}
    >
      Deploy your own, or use one that is already on the chain.
    </EmptyState>
  );
}
