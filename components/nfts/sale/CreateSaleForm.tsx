'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { MissingContract } from '@/components/chain/MissingContract';
import { useToken, useTokens } from '@/components/tokens';
import { CreateForm } from '@/components/tx/CreateForm';
import { SelectField, TextField } from '@/components/ui/Field';
import { useDebounced } from '@/components/ui/use-debounced';
import { firstMistake, useFields } from '@/components/ui/use-fields';
import { useChainQuery } from '@/context/chain-query';
import { useSavedContracts } from '@/context/saved-contracts';
import { tokenAsset } from '@/lib/chain/cw20';
import { loadMetadata } from '@/lib/nfts/metadata/load';
import { salePath } from '@/lib/nfts/paths';
import { readNewSale } from '@/lib/nfts/sale/new-sale';
import { ID_MARK } from '@/lib/nfts/sale/queries';
import { saleRecipe } from '@/lib/nfts/sale/recipe';
import { shortAddress } from '@/lib/text/words';
import { Picture } from '../Picture';

const LABELS = {
  name: 'Name',
  symbol: 'Symbol',
  price: 'Price',
  supply: 'Supply',
  uri: 'Metadata link',
};

function FirstNft({ uri }: { uri: string }) {
  const link = useDebounced(uri).trim().replaceAll(ID_MARK, '0');
  const { data: art } = useChainQuery(
    ['metadata', link],
    (rpc) => loadMetadata(link, rpc.chain.ipfsGateway),
    false,
  );
  return (
    <div role="status" className="flex items-center gap-3">
      <div className="size-16 shrink-0 overflow-hidden rounded-lg">
        <Picture art={art} />
      </div>
      <p className="foreign text-muted">
        {art && (art.flaw ?? `The first NFT will be ${art.name ?? 'NFT 0'}.`)}
      </p>
    </div>
  );
}

function Fields({ tokens }: { tokens: readonly [string, ...string[]] }) {
  const router = useRouter();
  const sales = useSavedContracts('sales');
  const collections = useSavedContracts('collections');
  const [token, setToken] = useState(tokens[0]);
  const [values, field] = useFields({ name: '', symbol: '', price: '', supply: '', uri: '' });
  const asset = useToken(token).data?.asset;
  const { data: assets } = useChainQuery(['assets', ...tokens], (rpc) =>
    Promise.all(tokens.map((address) => tokenAsset(rpc, address))),
  );
  const { mistakes = {}, sale } = asset ? readNewSale(values, asset) : {};
  const props = (name: keyof typeof LABELS) => ({ label: LABELS[name], ...field(name, mistakes) });
  const blockedBy = asset ? firstMistake(LABELS, mistakes) : 'The token has not been read.';

  function open(addressOf: (key: string) => string) {
    collections.add(addressOf('collection'));
    sales.add(addressOf('minter'));
    router.push(salePath(addressOf('minter')));
  }

  const options = tokens.map((value, position) => ({
    value,
    label: `${assets?.[position]?.symbol ?? ''} (${shortAddress(value)})`,
  }));
  return (
    <CreateForm
      recipe={sale ? saleRecipe(sale, token) : blockedBy}
      action="Review sale"
      onCreated={open}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField {...props('name')} />
        <TextField {...props('symbol')} autoCapitalize="characters" spellCheck={false} />
        <TextField {...props('price')} inputMode="decimal" />
        <SelectField label="Paid in" value={token} onChange={setToken} options={options} />
      </div>
      <TextField {...props('supply')} inputMode="numeric" hint="How many NFTs can be bought." />
      <TextField
        {...props('uri')}
        spellCheck={false}
        autoCapitalize="none"
        placeholder={`ipfs://…/${ID_MARK}.json`}
        hint={`A picture, or JSON with a name and an image. ${ID_MARK} becomes each NFT’s number, from 0.`}
      />
      {values.uri && !props('uri').error && <FirstNft uri={values.uri} />}
    </CreateForm>
  );
}

export function CreateSaleForm() {
  const [first, ...others] = useTokens();
  return first ? <Fields tokens={[first, ...others]} /> : <MissingContract name="token" />;
}
