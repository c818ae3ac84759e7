import type { Coin } from 'cosmjs-types/cosmos/base/v1beta1/coin';
import { useState } from 'react';
import { Button } from '@/components/ui/Button';
import { SelectField, TextField } from '@/components/ui/Field';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { useChainAccount } from '@/context/wallet/chain-account';
import { fromCoin, toCoin, type Asset } from '@/lib/amount/amount';
import { formatAmount, formatSymbol, plainDigits } from '@/lib/amount/format';
import { amountMistake, parseAmount } from '@/lib/amount/parse';
import { allBalances } from '@/lib/chain/balances';
import { MAX_COINS } from '@/lib/console/link';

/** The asset is kept whole, so that the text's decimals never change under it. */
interface Row {
  asset: Asset;
  text: string;
}

/** Coins to attach. `funds` is there once every row is an amount. */
export function useFunds(initial: Coin[] = []) {
  const { chain } = useNetwork();
  const [rows, setRows] = useState<Row[]>(() =>
    initial
      .map((coin) => fromCoin(chain, coin))
      .map((amount) => ({ asset: amount.asset, text: plainDigits(amount) })),
  );
  const coins = rows.flatMap(({ asset, text }) => {
    const parsed = parseAmount(text, asset);
    return parsed.kind === 'amount' && parsed.amount.units > 0n ? [toCoin(parsed.amount)] : [];
  });
  const isRepeated = new Set(rows.map(({ asset }) => asset.denom)).size < rows.length;
  return {
    field: { rows, setRows },
    funds: isRepeated || coins.length < rows.length ? undefined : coins,
    mistake: isRepeated ? 'Attach each asset once.' : 'Enter the amount to attach, or remove it.',
  };
}

export function FundsFields({ rows, setRows }: ReturnType<typeof useFunds>['field']) {
  const { chain } = useNetwork();
  const owner = useChainAccount().data?.address;
  const balances = useChainQuery(
    ['console', 'coins', owner],
    owner === undefined ? undefined : (rpc) => allBalances(rpc, owner),
  ).data;
  const all = [...chain.assets, ...[...(balances ?? []), ...rows].map(({ asset }) => asset)];
  const assets = [...new Map(all.map((asset) => [asset.denom, asset])).values()];
  const unused = assets.find(({ denom }) => rows.every(({ asset }) => asset.denom !== denom));
  const change = (at: number, row: Row) => setRows(rows.map((old, i) => (i === at ? row : old)));

  function heldOf(asset: Asset) {
    const units = balances?.find((held) => held.asset.denom === asset.denom)?.units ?? 0n;
    return balances && `You have ${formatAmount({ units, asset })}.`;
  }

  return (
    <>
      {rows.map(({ asset, text }, at) => (
        <div key={at} className="grid gap-3 sm:grid-cols-[1fr_2fr]">
          <SelectField
            label={`Asset ${at + 1}`}
            value={asset.denom}
            options={assets.map(({ denom, symbol }) => ({ value: denom, label: symbol }))}
            onChange={(denom) =>
              change(at, { asset: assets.find((one) => one.denom === denom) ?? asset, text: '' })
            }
          />
          <TextField
            label={`${formatSymbol(asset)} to attach`}
            inputMode="decimal"
            value={text}
            onChange={(typed) => change(at, { asset, text: typed })}
            error={amountMistake(parseAmount(text, asset))}
            hint={heldOf(asset)}
            suffix={
              <Button
                size="small"
                tone="quiet"
                onClick={() => setRows(rows.filter((_, i) => i !== at))}
              >
                Remove
              </Button>
            }
          />
        </div>
      ))}
      {unused && rows.length < MAX_COINS && (
        <Button
          size="small"
          className="self-start"
          onClick={() => setRows([...rows, { asset: unused, text: '' }])}
        >
          Attach funds
        </Button>
      )}
    </>
  );
}
