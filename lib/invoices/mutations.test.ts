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
