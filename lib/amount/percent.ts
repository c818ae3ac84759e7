import type { Asset } from './amount';
import { DECIMAL_PLACES, decimalText } from './decimal';

/** Parsed as an amount of this, a percentage is a contract's decimal. */
export const PERCENT: Asset = { denom: '%', symbol: '%', decimals: DECIMAL_PLACES - 2 };

/** With every digit, and no percent sign. */
export const percentText = (share: bigint): string => decimalText(share * 100n);
