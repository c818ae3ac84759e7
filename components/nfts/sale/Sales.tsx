'use client';

import { AddContractButton } from '@/components/chain/AddContractButton';
import { ContractFacts } from '@/components/chain/ContractFacts';
import { useContractAddress } from '@/components/chain/RequireContract';
import { SaveButton } from '@/components/chain/SaveButton';
import { usePathSegments } from '@/components/chain/use-path-segments';
import { ButtonLink } from '@/components/ui/Button';
import { PageHeader } from '@/components/ui/PageHeader';
import { useNetwork } from '@/context/network';
import { useSavedContracts } from '@/context/saved-contracts';
import { salePath } from '@/lib/nfts/paths';
import { readSale } from '@/lib/nfts/sale/queries';
import { shortAddress } from '@/lib/text/words';
import { useSale } from './hooks';
import { SaleView } from './SaleView';

function SaleLink({ address }: { address: string }) {
  const name = useSale(address).data?.name;
  return (
    <ButtonLink href={salePath(address)} className="max-w-full">
      <span className="truncate foreign">{name?.trim() ? name : shortAddress(address)}</span>
    </ButtonLink>
  );
}

/** The foot of the network's sale, which is also shown where the network has none. */
export function OtherSales() {
  const { minter } = useNetwork().chain.contracts;
  const { saved, add } = useSavedContracts('sales');
  return (
    <>
      <nav aria-label="Other sales" className="mt-4 flex flex-wrap gap-2">
        {saved.map((address) => (
          <SaleLink key={address} address={address} />
        ))}
        <AddContractButton
          noun="sale"
          listed={minter ? [minter, ...saved] : saved}
          readName={async (rpc, address) => (await readSale(rpc, address)).name}
          onAdd={add}
        />
      </nav>
      <ContractFacts contracts={{ minter }} />
    </>
  );
}

export function NetworkSale() {
  return <SaleView address={useContractAddress('minter')} />;
}

export function SaleAtPath() {
  const address = (usePathSegments()[2] ?? '').toLowerCase();
  const isListed = useNetwork().chain.contracts.minter === address;
  return (
    <>
      <PageHeader title="Sale">
        {!isListed && (
          <div className="flex flex-wrap items-center justify-between gap-2">
            The network does not list this sale. Anyone can create one, with any name and art.
            <SaveButton list="sales" address={address} />
          </div>
        )}
      </PageHeader>
      <SaleView address={address} />
      <ContractFacts contracts={{ sale: address }} />
    </>
  );
}
