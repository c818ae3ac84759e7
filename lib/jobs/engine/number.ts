import { decimal, DECIMAL_PLACES, decimalText, divideUp, ONE } from '@/lib/amount/decimal';
import { JobMistake, wrongKind } from './mistake';
import type { Operand } from './syntax';

const MAX_CHARACTERS = 100;
const MAX_UINT = 2n ** 256n - 1n;

/** The numbers of one expression. A decimal is held as a whole number of 10⁻¹⁸. */
export const DOMAINS = {
  uint: { noun: 'a whole number', pattern: /^\d+$/, one: 1n, least: 0n, most: MAX_UINT },
  int: {
    noun: 'a signed whole number',
    pattern: /^-?\d+$/,
    one: 1n,
    least: -(2n ** 127n),
    most: 2n ** 127n - 1n,
  },
  decimal: { noun: 'a decimal', pattern: /^\d+(\.\d+)?$/, one: ONE, least: 0n, most: MAX_UINT },
};

export type Domain = keyof typeof DOMAINS;

/** What an expression can read. */
export interface Readings {
  /** Seconds. */
  time: bigint;
  height: bigint;
  value: (reference: string) => string;
}

const fits = (domain: Domain, number: bigint) =>
  number >= DOMAINS[domain].least && number <= DOMAINS[domain].most;

/** Nothing unless it is plain digits in range. A decimal is cut to 18 places. */
export function parseNumber(domain: Domain, text: string): bigint | undefined {
  if (text.length > MAX_CHARACTERS || !DOMAINS[domain].pattern.test(text)) return undefined;
  const cut = text.replace(/\.\d+/, (fraction) => fraction.slice(0, DECIMAL_PLACES + 1));
  const number = domain === 'decimal' ? decimal(cut) : BigInt(text);
  return fits(domain, number) ? number : undefined;
}

export const writeNumber = (domain: Domain, number: bigint): string =>
  domain === 'decimal' ? decimalText(number) : String(number);

export function literal(domain: Domain, text: string): bigint {
  const number = parseNumber(domain, text);
  if (number === undefined) throw wrongKind(text.slice(0, 40), DOMAINS[domain].noun);
  return number;
}

function squareRoot(square: bigint): bigint | undefined {
  if (square < 0n) return undefined;
  let root = square;
  for (let next = (root + 1n) / 2n; next < root; next = (root + square / root) / 2n) root = next;
  return root;
}

function step(domain: Domain, operand: Operand, readings: Readings): bigint | undefined {
  const { one } = DOMAINS[domain];
  if ('simple' in operand) return literal(domain, operand.simple);
  if ('ref' in operand) return parseNumber(domain, readings.value(operand.ref));
  if ('env' in operand) return (operand.env === 'time' ? readings.time : readings.height) * one;
  if ('fn' in operand) {
    const number = calculate(domain, operand.fn.right, readings);
    return {
      abs: () => (number < 0n ? -number : number),
      neg: () => -number,
      floor: () => (number / one) * one,
      ceil: () => divideUp(number, one) * one,
      sqrt: () => squareRoot(number * one),
    }[operand.fn.op]();
  }
  const { op } = operand.expr;
  const left = calculate(domain, operand.expr.left, readings);
  const right = calculate(domain, operand.expr.right, readings);
  if (right === 0n && (op === 'div' || op === 'mod')) throw new JobMistake('Division by zero');
  return {
    add: () => left + right,
    sub: () => left - right,
    mul: () => (left * right) / one,
    div: () => (left * one) / right,
    mod: () => left % right,
  }[op]();
}

/** Division rounds towards zero, and every step must stay in range. */
export function calculate(domain: Domain, operand: Operand, readings: Readings): bigint {
  const number = step(domain, operand, readings);
  if (number === undefined || !fits(domain, number)) throw new JobMistake('Number out of range');
  return number;
}
