// Formulas as people write them: `debt * 1.2`, `ceil(size / 3)`, `time + 3600`.

import { JobMistake } from './engine/mistake';
import { ARITHMETIC, CLOCKS, FUNCTIONS, nameIn, REFERENCE, type Operand } from './engine/syntax';

const MAX_LENGTH = 400;
const SIGNS = { add: '+', sub: '-', mul: '*', div: '/', mod: '%' };
const TOKEN = /\d[\d.,]*|\.\d+|\$?[a-zA-Z_]\w*|\S/g;

const rank = (op: keyof typeof SIGNS) => (op === 'add' || op === 'sub' ? 1 : 2);

/** A name that a formula can spell, and that means nothing else in one. */
export const isFreeName = (name: string): boolean =>
  /^[a-zA-Z_]\w{0,63}$/.test(name) && ![...CLOCKS, ...FUNCTIONS].some((word) => word === name);

/** Any other name is quoted, so that it cannot pass for the clock, a number or a sum. */
export function writeName(reference: string): string {
  const name = nameIn(reference);
  return isFreeName(name) ? name : `‘${name}’`;
}

export function writeFormula(operand: Operand, outerRank = 0): string {
  if ('simple' in operand) return operand.simple;
  if ('ref' in operand) return writeName(operand.ref);
  if ('env' in operand) return operand.env;
  if ('fn' in operand) return `${operand.fn.op}(${writeFormula(operand.fn.right)})`;
  const { left, op, right } = operand.expr;
  const text = `${writeFormula(left, rank(op))} ${SIGNS[op]} ${writeFormula(right, rank(op) + 1)}`;
  return rank(op) < outerRank ? `(${text})` : text;
}

function numberIn(token: string): string {
  if (/^[1-9]\d{0,2},\d{3}$/.test(token)) {
    const readings = `${token.replace(',', '')} or ${token.replace(',', '.')}`;
    throw new JobMistake(`That comma can be read in two ways. Write ${readings}.`);
  }
  const isGrouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(token);
  const text = token.replaceAll(',', isGrouped ? '' : '.').replace(/^\./, '0.');
  if (!/^\d+(\.\d+)?$/.test(text)) throw new JobMistake(`${token} is not a number.`);
  return text;
}

export function readFormula(typed: string): Operand {
  if (typed.length > MAX_LENGTH) throw new JobMistake(`That is over ${MAX_LENGTH} characters.`);
  const tidy = typed
    .normalize('NFKC')
    .replaceAll('×', '*')
    .replaceAll('÷', '/')
    .replaceAll('−', '-');
  const tokens: string[] = tidy.replaceAll(REFERENCE, '').match(TOKEN) ?? [];
  const expected = (what: string, found = tokens[0]) =>
    new JobMistake(
      found ? `Expected ${what}, and found ${found}.` : `Expected ${what} at the end.`,
    );

  function bracketed(): Operand {
    const inside = sum(1);
    if (tokens[0] !== ')') throw expected(')');
    tokens.shift();
    return inside;
  }

  function single(): Operand {
    const token = tokens.shift() ?? '';
    if (token === '(') return bracketed();
    if (/^\.?\d/.test(token)) return { simple: numberIn(token) };
    if (token === '-') {
      const right = single();
      const isPlain = 'simple' in right && !right.simple.startsWith('-');
      return isPlain ? { simple: `-${right.simple}` } : { fn: { op: 'neg', right } };
    }
    const op = FUNCTIONS.find((name) => name === token);
    if (op) {
      if (tokens[0] !== '(') throw expected('(');
      return { fn: { op, right: single() } };
    }
    const env = CLOCKS.find((name) => name === token);
    if (env) return { env };
    if (!/^\$?\w/.test(token)) throw expected('a number or a variable', token);
    return { ref: REFERENCE + token.replace('$', '') };
  }

  function sum(leastRank: number): Operand {
    let left = single();
    for (;;) {
      const op = ARITHMETIC.find((each) => SIGNS[each] === tokens[0] && rank(each) >= leastRank);
      if (!op) return left;
      tokens.shift();
      left = { expr: { left, op, right: sum(rank(op) + 1) } };
    }
  }

  const formula = sum(1);
  if (tokens.length > 0) throw expected('+, -, *, / or %');
  return formula;
}
