import { RequireContract } from '@/components/chain/RequireContract';
import { NetworkSale, OtherSales } from '@/components/nfts/sale/Sales';
import { ButtonLink } from '@/components/ui/Button';
import { PageHeader } from '@/components/ui/PageHeader';
import { PageTitle } from '@/components/ui/PageTitle';

const CREATE = (
  <ButtonLink href="/nfts/mint/new" tone="primary">
    New sale
  </ButtonLink>
);

export default function MintPage() {
  return (
    <>
      <PageTitle>Mint</PageTitle>
      <PageHeader title="Mint" action={CREATE}>
        Buy new NFTs at a fixed price in tokens.
      </PageHeader>
      <RequireContract name="minter" eager ownFacts>
        <NetworkSale />
      </RequireContract>
      <OtherSales />
    </>
  );
}
