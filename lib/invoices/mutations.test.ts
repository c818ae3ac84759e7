import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { expectResultOrRefusal, mutatedBytes } from '@/lib/testing/mutations';
import { readDocument } from '.';
import { ciiInvoice, facturX, pdfWith, ublInvoice } from './testing';

const FIELDS = { number: 'M-1', currency: 'EUR', amount: '10.25', dueDate: '2030-01-31' };

const SAMPLES = {
  UBL: () => Buffer.from(ublInvoice(FIELDS)),
  CII: () => Buffer.from(ciiInvoice(FIELDS)),
  'UTF-16': () => Buffer.from(ublInvoice(FIELDS), 'utf16le'),
  'Factur-X': () => facturX(FIELDS),
  'a PDF with no object streams': () =>
    pdfWith({ 'factur-x.xml': ciiInvoice(FIELDS) }, { useObjectStreams: false }),
};

const WORDS = ['<<', ' 1 0 R', 'endobj', 'stream\n', '/Kids', '&#0;', '&a;', '<!DOCTYPE a ['];

test.each(Object.entries(SAMPLES))(
  'damage to %s gives a hash with well-formed fields or none',
  async (_, build) => {
    const files = mutatedBytes([await build()], WORDS).filter(({ length }) => length > 0);
    await expectResultOrRefusal(files, async (bytes) => {
      const { hash, kind, invoice, reason } = await readDocument(bytes);
      expect(hash).toBe(createHash('sha256').update(bytes).digest('hex'));
      if (kind !== 'invoice') return reason ?? 'It is no invoice.';
      expect(invoice.number).toMatch(/^\S(.*\S)?$/);
      expect(invoice.currency).toMatch(/^[A-Z]{3}$/);
      expect(invoice.payableAmount).toMatch(/^-?\d+(\.\d+)?$/);
      expect(String(invoice.dueDate)).toMatch(/^(null|\d{4}-\d\d-\d\d)$/);
    });
  },
);

test('a stray byte in UTF-8 changes no field, and is named if it is in one', async () => {
  const [head, tail] = ublInvoice({ ...FIELDS, number: 'Nº-1' }).split('Planetarium');
  const stray = (before: string, after: string) =>
    readDocument(Buffer.concat([Buffer.from(before), Buffer.of(0xe9), Buffer.from(after)]));
  expect((await stray(head, tail)).invoice.number).toBe('Nº-1');
  const at = head.indexOf('-1</');
  expect((await stray(head.slice(0, at), head.slice(at) + tail)).reason).toMatch(
    /number has a byte/,
  );
});
