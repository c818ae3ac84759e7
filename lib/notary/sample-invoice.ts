import { DAY_MS } from '@/lib/text/time';

const DAYS_TO_PAY = 30;

const dayOf = (millis: number) => new Date(millis).toISOString().slice(0, 10);

/** A UBL invoice to try the notary with. `now` is the chain's time, which also makes it unique. */
export function sampleInvoice(now: number): string {
  const ubl = 'urn:oasis:names:specification:ubl:schema:xsd';
  return `<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="${ubl}:Invoice-2"
  xmlns:cac="${ubl}:CommonAggregateComponents-2"
  xmlns:cbc="${ubl}:CommonBasicComponents-2">
  <cbc:ID>SAMPLE-${now}</cbc:ID>
  <cbc:IssueDate>${dayOf(now)}</cbc:IssueDate>
  <cbc:DueDate>${dayOf(now + DAYS_TO_PAY * DAY_MS)}</cbc:DueDate>
  <cbc:InvoiceTypeCode>380</cbc:InvoiceTypeCode>
  <cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>
  <cac:LegalMonetaryTotal>
    <cbc:PayableAmount currencyID="EUR">1250.00</cbc:PayableAmount>
  </cac:LegalMonetaryTotal>
</Invoice>
`;
}
