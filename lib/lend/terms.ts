import type { Asset } from '@/lib/amount/amount';
import { ONE, times } from '@/lib/amount/decimal';
import { plainDigits } from '@/lib/amount/format';
import { percentText } from '@/lib/amount/percent';
import { readNumber, readPercent, type Reading } from '@/lib/amount/read-number';
import { NO_CAP, type MarketTerms } from './bank';
import { priceAsset } from './format';

const TOP_RATE = 100n * ONE;

export function readCloseFactor(text: string): Reading {
  const reading = readPercent(text, ONE);
  return reading.value === 0n ? { mistake: 'At zero, nothing could be liquidated.' } : reading;
}

export const NEW_MARKET_FIELDS = {
  maxLtv: '50',
  threshold: '60',
  bonus: '10',
  reserveFactor: '10',
  optimal: '80',
  base: '0',
  slope1: '10',
  slope2: '100',
  cap: '',
};

export type TermFields = typeof NEW_MARKET_FIELDS;

export function fieldsOf({ model, cap, ...terms }: MarketTerms, asset: Asset): TermFields {
  return {
    maxLtv: percentText(terms.maxLtv),
    threshold: percentText(terms.threshold),
    bonus: percentText(terms.bonus),
    reserveFactor: percentText(terms.reserveFactor),
    optimal: percentText(model.optimal),
    base: percentText(model.base),
    slope1: percentText(model.slope1),
    slope2: percentText(model.slope2),
    cap: cap === NO_CAP ? '' : plainDigits({ units: cap, asset }),
  };
}

/** What is wrong with each field by the contract's rules, and the terms once nothing is. */
export function readTerms(fields: TermFields, asset: Asset) {
  const mistakes: Partial<TermFields> = {};
  function take(name: keyof TermFields, { value = 0n, mistake }: Reading) {
    if (mistake) mistakes[name] = mistake;
    return value;
  }
  const share = (name: keyof TermFields) => take(name, readPercent(fields[name], ONE));
  const rate = (name: keyof TermFields) => take(name, readPercent(fields[name]));

  const terms = {
    maxLtv: share('maxLtv'),
    threshold: share('threshold'),
    bonus: share('bonus'),
    reserveFactor: share('reserveFactor'),
    model: {
      optimal: share('optimal'),
      base: rate('base'),
      slope1: rate('slope1'),
      slope2: rate('slope2'),
    },
    cap: take('cap', readNumber(fields.cap, asset, NO_CAP)),
  };
  if (terms.threshold <= terms.maxLtv) mistakes.threshold ??= 'It must be above the max LTV.';
  if (times(terms.threshold, ONE + terms.bonus) > ONE) {
    mistakes.bonus ??=
      'With this threshold, a liquidation would take more than the collateral covers.';
  }
  const { base, slope1, slope2 } = terms.model;
  if (base + slope1 + slope2 > TOP_RATE) {
    mistakes.slope2 ??= 'With the base rate and the first rise, this must come to at most 10,000%.';
  }
  return { mistakes, terms: Object.keys(mistakes).length > 0 ? undefined : terms };
}

/** From the price of one whole coin, in whole units of the base. */
export function readPriceText(text: string, asset: Asset, base: Asset): Reading {
  const unit = priceAsset(asset, base);
  if (unit.decimals < 0) return { mistake: 'This asset has too many decimals for the oracle.' };
  return readNumber(text.replace(/^\s*\$/, ''), unit);
}
