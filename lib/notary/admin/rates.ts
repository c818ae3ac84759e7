import type { Asset } from '@/lib/amount/amount';
import { DECIMAL_PLACES, ONE } from '@/lib/amount/decimal';
import { formatDigits, formatSymbol } from '@/lib/amount/format';
import { readNumber, readPercent, type Reading } from '@/lib/amount/read-number';

const EURO: Asset = { denom: 'EUR', symbol: 'EUR', decimals: DECIMAL_PLACES };

/** The price of a euro is a decimal number of the fee coin's base units. */
const priceUnit = (asset: Asset): Asset => ({
  ...asset,
  decimals: (asset.decimals ?? 0) + DECIMAL_PLACES,
});

export const formatEurPrice = (price: bigint, asset: Asset): string =>
  `${formatDigits({ units: price, asset: priceUnit(asset) })} ${formatSymbol(asset)}`;

// Each reader gives a contract's decimal, or the mistake.

const either = ({ value = 0n, mistake }: Reading): bigint | string => mistake ?? value;

function readPositive(text: string, unit: Asset): bigint | string {
  const value = either(readNumber(text, unit));
  return value === 0n ? 'Use a number above 0.' : value;
}

export const readRate = (text: string) => readPositive(text, EURO);

export const readEurPrice = (text: string, asset: Asset) => readPositive(text, priceUnit(asset));

export const readFeeRate = (text: string) => either(readPercent(text, ONE));

export const currencyCode = (text: string): string => text.normalize('NFKC').trim().toUpperCase();

export function currencyMistake(code: string): string | undefined {
  if (code === 'EUR') return 'The euro’s rate is always 1.';
  return /^[A-Z]{3}$/.test(code) ? undefined : 'Use the currency’s three letters, such as USD.';
}
