import { xmlText } from '@/lib/text/xml-text';
import { UnreadableInvoice, type Invoice } from './invoice';
import { scanXml, type Found, type Scan } from './scan-xml';
import type { Field } from './syntaxes';
import { parseAmount, parseCurrency, parseDate, quote } from './values';

const MAX_VALUE_LENGTH = 200;

/** The document types of UNTDID 1001 that EN 16931 counts as credit notes. */
const CREDIT_NOTE_CODES = new Set('81 83 261 262 296 308 381 396 420 458 502 503 532'.split(' '));

const LABELS: Record<Field, string> = {
  number: 'number',
  typeCode: 'type code',
  currency: 'currency',
  amount: 'amount due',
  dueDate: 'due date',
  paymentDueDate: 'due date',
};

function elements({ syntax, found }: Scan, field: Field): Found[] {
  return found.get(syntax.paths[field] ?? '') ?? [];
}

/** Each different value once, with its white space collapsed. An empty element has none. */
function values(scan: Scan, field: Field): string[] {
  const texts = elements(scan, field).map(({ text }) => text.trim().replace(/\s+/g, ' '));
  if (texts.some((text) => text.length > MAX_VALUE_LENGTH)) {
    throw new UnreadableInvoice(
      `The invoice's ${LABELS[field]} is over ${MAX_VALUE_LENGTH} characters.`,
    );
  }
  if (texts.some((text) => text.includes('\ufffd'))) {
    throw new UnreadableInvoice(`The invoice's ${LABELS[field]} has a byte that is not text.`);
  }
  return [...new Set(texts)].filter((text) => text !== '');
}

function required(scan: Scan, field: Field): string {
  const [value, other] = values(scan, field);
  if (value === undefined) {
    const element = scan.syntax.paths[field]?.split(':').at(-1) ?? field;
    throw new UnreadableInvoice(`The invoice has no ${LABELS[field]} (${element}).`);
  }
  if (other !== undefined) {
    throw new UnreadableInvoice(
      `The invoice gives both ${quote(value)} and ${quote(other)} as its ${LABELS[field]}.`,
    );
  }
  return value;
}

/** Plain UBL may leave out the document's currency, since each amount names its own. */
function currencyOf(scan: Scan): string {
  const named = elements(scan, 'amount')[0]?.currencyId?.trim();
  if (!named) return parseCurrency(required(scan, 'currency'));
  const ofAmount = parseCurrency(named);
  if (values(scan, 'currency').length === 0) return ofAmount;
  const currency = parseCurrency(required(scan, 'currency'));
  if (currency === ofAmount) return currency;
  throw new UnreadableInvoice(
    `The invoice is in ${currency}, but its amount due is in ${ofAmount}.`,
  );
}

/** Instalments have a date each, and none of them is the date of the whole amount. */
function dueDateOf(scan: Scan): string | null {
  const own = values(scan, 'dueDate');
  const dates = (own.length > 0 ? own : values(scan, 'paymentDueDate')).map(parseDate);
  return new Set(dates).size === 1 ? (dates[0] ?? null) : null;
}

/** Nothing for a file that is no XML invoice. Throws for one that is, but cannot be read. */
export function readXmlInvoice(bytes: Uint8Array): Invoice | undefined {
  const text = xmlText(bytes);
  const scan = text === undefined ? undefined : scanXml(text);
  if (!scan) return undefined;
  return {
    number: required(scan, 'number'),
    payableAmount: parseAmount(required(scan, 'amount')),
    currency: currencyOf(scan),
    dueDate: dueDateOf(scan),
    isCreditNote:
      scan.syntax.isCreditNote ||
      values(scan, 'typeCode').some((code) => CREDIT_NOTE_CODES.has(code)),
    syntax: scan.syntax.name,
  };
}
