'use client';

import { createContext, use, type ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/Button';
import { EmptyState } from '@/components/ui/EmptyState';
import { chainName } from '@/config/network';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { identifyContract, type Contract } from '@/lib/chain/identify-contract';
import { Address } from './Address';
import { QueryView } from './QueryView';

const REFRESH_MS = 60_000;

const Context = createContext<Record<string, Contract>>({});

function Facts({ contract }: { contract: Contract }) {
  return (
    <footer className="mt-8 flex flex-wrap items-center gap-x-6 border-t pt-4 text-xs text-muted">
      <p>
        {contract.artifact ? 'Orrery’s unaudited contract' : 'A contract that is not Orrery’s'} at{' '}
        <Address address={contract.address} />
      </p>
      {contract.admin ? (
        <p>
          Its code can be replaced by <Address address={contract.admin} />
        </p>
      ) : (
        <p>No admin can replace its code.</p>
      )}
    </footer>
  );
}

/** Shows its children once the network's contract of this name is known to be there. */
export function RequireContract({ name, children }: { name: string; children: ReactNode }) {
  const { chain } = useNetwork();
  const outer = use(Context);
  const address = chain.contracts[name];
  const query = useChainQuery(
    ['contract', name, address],
    address === undefined ? undefined : (rpc) => identifyContract(rpc, name, address),
    REFRESH_MS,
  );

  if (address === undefined) {
    const actions = (
      <div className="flex flex-wrap justify-center gap-2">
        <ButtonLink tone="primary" href="/deploy">
          Deploy it
        </ButtonLink>
        <ButtonLink href="/settings">Enter its address</ButtonLink>
      </div>
    );
    return (
      <EmptyState title={`${chainName(chain)} has no ${name} contract`} action={actions}>
        This page needs one. Deploy your own, or use one that is already on the chain.
      </EmptyState>
    );
  }
  return (
    <QueryView query={query}>
      {(contract) => (
        <Context value={{ ...outer, [name]: contract }}>
          {children}
          <Facts contract={contract} />
        </Context>
      )}
    </QueryView>
  );
}

export function useContract(name: string): Contract {
  const contract = use(Context)[name];
  if (!contract) throw new Error(`useContract('${name}') needs a <RequireContract> above it.`);
  return contract;
}
