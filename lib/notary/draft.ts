import type { Amount } from '@/lib/amount/amount';
import { ONE } from '@/lib/amount/decimal';
import { amountMistake, parseAmount } from '@/lib/amount/parse';
import { PERCENT } from '@/lib/amount/percent';
import type { Invoice } from '@/lib/invoices';
import { currencyAsset, MILLI } from './money';
import { maturityOf, type Terms } from './terms';

export const DRAFT_LABELS = {
  amount: 'Amount',
  currency: 'Currency',
  dueDate: 'Due date',
  discount: 'Discount rate',
};

export type Draft = Record<keyof typeof DRAFT_LABELS, string>;

export const draftOf = (invoice: Invoice | undefined): Draft => ({
  amount: invoice?.payableAmount ?? '',
  currency: invoice?.currency ?? 'EUR',
  dueDate: invoice?.dueDate ?? '',
  discount: '100',
});

/** Why a document is not something that anyone is owed. */
export function whyNotReceivable({ isCreditNote, payableAmount }: Invoice): string | undefined {
  if (isCreditNote) {
    return 'This is a credit note. It lowers what a buyer owes, so it is no receivable. Notarise the invoice that it corrects.';
  }
  if (!/[1-9]/.test(payableAmount)) return 'Nothing is left to pay on this invoice.';
  return payableAmount.startsWith('-')
    ? 'Its payable amount is negative: the supplier owes the buyer, so it is no receivable.'
    : undefined;
}

/** The contract takes 18 digits before the decimal point. */
const LIMIT = 10n ** 18n * MILLI;

export function parseDraft(draft: Draft, currencies: readonly string[]) {
  const currency = draft.currency.trim().toUpperCase();
  const amount = parseAmount(draft.amount, currencyAsset(currency));
  const discount = parseAmount(draft.discount, PERCENT);
  const units = amount.kind === 'amount' ? amount.amount.units : 0n;
  const value = units > 0n && units < LIMIT ? { units, asset: currencyAsset(currency) } : undefined;
  const rate = discount.kind === 'amount' ? discount.amount.units : 0n;
  const discountRate = rate > 0n && rate <= ONE ? rate : undefined;
  const maturity = maturityOf(draft.dueDate);

  function currencyMistake() {
    if (currencies.includes(currency)) return undefined;
    return /^[A-Z]{3}$/.test(currency)
      ? `The notary has no rate for ${currency}, so it cannot work out its fee. It takes ${currencies.join(', ')}.`
      : 'Use a three-letter code such as EUR.';
  }

  const mistakes = {
    amount: value
      ? undefined
      : (amountMistake(amount) ?? 'Enter an amount above zero, of up to 18 digits.'),
    currency: currencyMistake(),
    dueDate: maturity === undefined ? 'Enter the day that payment is due.' : undefined,
    discount: discountRate ? undefined : 'Enter a percentage above 0 and up to 100.',
  };
  const fields: Pick<Terms, 'value' | 'maturity' | 'discountRate'> | undefined =
    value && maturity && discountRate && !mistakes.currency
      ? { value, maturity, discountRate }
      : undefined;
  return { mistakes, fields };
}

/** Says so if a value is not the one in the document. Nothing on chain compares the two. */
export function valueMismatch(invoice: Invoice, value: Amount): string | undefined {
  const stated = parseAmount(invoice.payableAmount, value.asset);
  const isSame =
    stated.kind === 'amount' &&
    stated.amount.units === value.units &&
    invoice.currency === value.asset.denom;
  return isSame
    ? undefined
    : `The document itself is for ${invoice.payableAmount} ${invoice.currency}.`;
}
