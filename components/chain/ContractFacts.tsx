import type { ReactNode } from 'react';
import { Link } from '@/components/ui/Link';
import { useChainQuery } from '@/context/chain-query';
import { identifyContract, type Contract } from '@/lib/chain/identify-contract';
import { Address } from './Address';
import { contractWords } from './contract-words';

const REFRESH_MS = 60_000;

/** Whose code is at an address. `name` is what errors call it. */
export function useIdentity(name: string, address: string | undefined) {
  return useChainQuery(
    ['contract', name, address],
    address === undefined ? undefined : (rpc) => identifyContract(rpc, name, address),
    REFRESH_MS,
  );
}

function Facts({ label, contract }: { label?: string; contract: Contract }) {
  return (
    <div className="flex flex-wrap items-center gap-x-4 not-last:max-sm:mb-3">
      <p>
        {label && `${label}: `}
        {contract.artifact
          ? 'Orrery’s unaudited contract'
          : 'A contract that is not Orrery’s'} at <Address address={contract.address} />
      </p>
      {contract.admin ? (
        <p>
          Its code can be replaced by <Address address={contract.admin} />
        </p>
      ) : (
        <p>No admin can replace its code.</p>
      )}
      <Link href={`/console/${contract.address}`} className="py-1 underline">
        Inspect
      </Link>
    </div>
  );
}

function FactsOf({
  name,
  address,
  labelled,
}: {
  name: string;
  address: string;
  labelled: boolean;
}) {
  const { data } = useIdentity(name, address);
  const words = contractWords(name);
  return (
    data && (
      <Facts
        contract={data}
        label={labelled ? words.charAt(0).toUpperCase() + words.slice(1) : undefined}
      />
    )
  );
}

interface ContractFactsProps {
  contracts: Record<string, string | undefined>;
  /** Who else has power over them. */
  children?: ReactNode;
}

/** The foot of a page: whose code each of its contracts is, and who can replace it. */
export function ContractFacts({ contracts, children }: ContractFactsProps) {
  const entries = Object.entries(contracts);
  return (
    <footer className="mt-8 border-t pt-4 text-xs text-muted empty:hidden">
      {entries.map(
        ([name, address]) =>
          address && <FactsOf key={name} {...{ name, address }} labelled={entries.length > 1} />,
      )}
      {children}
    </footer>
  );
}
