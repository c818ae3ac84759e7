import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { COMMAND } from '@/e2e/support/site';
import { readDocument } from '@/lib/invoices';
import { pdfWith, ublInvoice } from '@/lib/invoices/testing';
import { sampleAccount } from '../health-accounts';
import type { Result } from '../report';
import { timed } from '../timing';
import { BUDGET, FACTOR, forBoth, inTurns, ratio } from './compare';

const LINES = { usual: 1_000, large: FACTOR * 1_000 };
const ROUNDS = { command: 3, reading: 11 };

const PRINT_PEAK = 'process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** The time of a whole run of the command with a file as its input, and its peak resident memory. */
function runCommand(args: string[], file: string) {
  const input = openSync(file, 'r');
  const began = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,${PRINT_PEAK}`, COMMAND, ...args],
    { stdio: [input, 'ignore', 'pipe'], encoding: 'utf8' },
  );
  const ms = performance.now() - began;
  closeSync(input);
  if (status !== 0) throw new Error(stderr);
  return Promise.resolve({ ms, MB: Number(stderr) / 1024 });
}

const INVOICE_LINE = `<cac:InvoiceLine>
    <cbc:ID>1</cbc:ID>
    <cbc:InvoicedQuantity unitCode="C62">4</cbc:InvoicedQuantity>
    <cbc:LineExtensionAmount currencyID="EUR">10.00</cbc:LineExtensionAmount>
    <cac:Item><cbc:Name>Brass gear, 48 teeth</cbc:Name></cac:Item>
    <cac:Price><cbc:PriceAmount currencyID="EUR">2.50</cbc:PriceAmount></cac:Price>
  </cac:InvoiceLine>`;

const invoiceOf = (lines: number) =>
  ublInvoice({ number: 'B-1', currency: 'EUR', amount: '10.00' }).replace(
    /<cac:InvoiceLine>.*<\/cac:InvoiceLine>/,
    INVOICE_LINE.repeat(lines),
  );

async function readingTime(bytes: Uint8Array) {
  const ms = await timed(async () => {
    if ((await readDocument(bytes)).kind !== 'invoice') throw new Error('It was not read.');
  });
  return { ms };
}

async function saved(path: string, contents: string) {
  await writeFile(path, contents);
  return path;
}

export async function invoiceGrowth(folder: string): Promise<Result[]> {
  const xml = await forBoth(LINES, (lines) => Promise.resolve(Buffer.from(invoiceOf(lines))));
  const pdf = await forBoth(xml, (bytes) => pdfWith({ 'xrechnung.xml': bytes }));
  const files = await forBoth(LINES, (lines) =>
    saved(join(folder, `${lines}.xml`), invoiceOf(lines)),
  );
  const runs = await inTurns(ROUNDS.command, files, (file) => runCommand(['inspect', file], file));
  const what = 'invoice of 10,000 lines, against 1,000';
  return [
    ratio(`${what}: XML`, await inTurns(ROUNDS.reading, xml, readingTime), 'ms', BUDGET.linear),
    ratio(`${what}: PDF`, await inTurns(ROUNDS.reading, pdf, readingTime), 'ms', BUDGET.linear),
    ratio(`${what}: peak memory`, runs, 'MB', BUDGET.linear),
  ];
}

export async function healthGrowth(folder: string): Promise<Result[]> {
  const calls = [{ fn: 'compute_health' }, { fn: 'max_withdraw_estimate', args: ['asset0'] }];
  const line = (_: unknown, id: number) =>
    JSON.stringify({ id, input: sampleAccount(10, id), calls });
  const files = await forBoth(LINES, (length) =>
    saved(join(folder, `${length}.jsonl`), Array.from({ length }, line).join('\n')),
  );
  const runs = await inTurns(ROUNDS.command, files, (file) => runCommand(['health'], file));
  const what = 'orrery health on 10,000 lines, against 1,000';
  return [
    ratio(`${what}: time`, runs, 'ms', BUDGET.linear),
    ratio(`${what}: peak memory`, runs, 'MB', BUDGET.flat),
  ];
}
