import { amountMistake, parseAmount } from '@/lib/amount/parse';
import { MAX_UNITS } from '@/lib/amount/units';
import { parseWholeNumber } from '@/lib/text/whole-number';
import type { NewToken } from './recipe';
import { MAX_DECIMALS, nameMistake, symbolMistake } from './rules';

export interface TokenFields {
  name: string;
  symbol: string;
  decimals: string;
  supply: string;
  mintable: boolean;
  cap: string;
}

/** What is wrong with each field, and the token once nothing is. */
export function readNewToken(fields: TokenFields) {
  const [name, symbol] = [fields.name.trim(), fields.symbol.trim()];
  const decimals = parseWholeNumber(fields.decimals) ?? Infinity;

  function units(text: string): { value?: bigint; mistake?: string } {
    const asset = { denom: '', symbol: symbol || 'It', decimals: Math.min(decimals, MAX_DECIMALS) };
    const parsed = parseAmount(text, asset);
    if (parsed.kind === 'empty') return {};
    if (parsed.kind !== 'amount') return { mistake: amountMistake(parsed) };
    const value = parsed.amount.units;
    return value > MAX_UNITS ? { mistake: 'That is more than a token can count.' } : { value };
  }

  const supply = units(fields.supply);
  const cap = fields.mintable ? units(fields.cap) : {};
  const first = supply.value ?? 0n;
  const isBelowSupply = cap.value !== undefined && cap.value < first;
  const mistakes = {
    name: nameMistake(name),
    symbol: symbolMistake(symbol),
    decimals: decimals > MAX_DECIMALS ? `Use a whole number from 0 to ${MAX_DECIMALS}.` : undefined,
    supply:
      supply.mistake ??
      (first === 0n && !fields.mintable ? 'With no minting, a token needs a supply.' : undefined),
    cap: cap.mistake ?? (isBelowSupply ? 'The cap is below the first supply.' : undefined),
  };
  const minting = fields.mintable ? { cap: cap.value } : undefined;
  const token: NewToken = { name, symbol, decimals, supply: first, minting };
  return { mistakes, token: Object.values(mistakes).some(Boolean) ? undefined : token };
}
