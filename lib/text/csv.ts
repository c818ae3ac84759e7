/** A figure that Orrery has worked out itself, which a spreadsheet should take as a number. */
export interface Figure {
  digits: string;
}

export type Cell = string | Figure;

const BYTE_ORDER_MARK = '\uFEFF';

/** Where semicolons or tabs part the cells, quotes do not stop one from starting a new cell. */
const FORMULA_START = /(?<=^|[;\t\r\n])(?=["\s\p{C}]{0,100}[=+\-@＝＋－＠]|["\s\p{C}]{101})/gu;

const WORDS_IN_VALUES =
  /true|false|[ap]m|(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*|e/gi;

/** Text that a spreadsheet would turn into a number, a date or a truth value, as it does `007`. */
const looksLikeValue = (text: string) =>
  /^\s*(true|false)\s*$/i.test(text) ||
  (/\d/.test(text) && !/\p{L}/u.test(text.replace(WORDS_IN_VALUES, '')));

function cellText(cell: Cell): string {
  if (typeof cell !== 'string') return cell.digits;
  const disarmed = cell.replace(FORMULA_START, "'");
  const text = looksLikeValue(cell) && !disarmed.startsWith("'") ? `'${disarmed}` : disarmed;
  return text === '' ? '' : `"${text.replaceAll('"', '""')}"`;
}

/**
 * RFC 4180, marked as UTF-8 for Excel. Text that a spreadsheet would run or convert gets an
 * apostrophe before it. CSV libraries do that only for a formula at the very start of a cell.
 */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(cellText).join(',')}\r\n`).join('');
}
