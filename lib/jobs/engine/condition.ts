import { calculate, type Domain } from './number';
import type { Scope } from './scope';
import type { Comparison, Condition, Operand, Test } from './syntax';

interface NumberTest {
  domain: Domain;
  left: Operand;
  op: Comparison;
  right: Operand;
}

/** A test of the time or the height is a comparison like any other. */
export function asNumbers(
  test: Exclude<Test, { bool: unknown } | { string: unknown }>,
): NumberTest {
  if ('uint' in test) return { domain: 'uint', ...test.uint };
  if ('int' in test) return { domain: 'int', ...test.int };
  if ('decimal' in test) return { domain: 'decimal', ...test.decimal };
  const isTime = 'timestamp' in test;
  const { op, comparator } = isTime ? test.timestamp : test.block_height;
  const left = { env: isTime ? 'time' : 'block_height' } as const;
  return { domain: 'uint', left, op, right: { simple: comparator } };
}

function passes(test: Test, scope: Scope): boolean {
  if ('bool' in test) return scope.value(test.bool) === 'true';
  if ('string' in test) {
    const [left, right] = [scope.text(test.string.left), scope.text(test.string.right)];
    return {
      eq: left === right,
      neq: left !== right,
      contains: left.includes(right),
      starts_with: left.startsWith(right),
      ends_with: left.endsWith(right),
    }[test.string.op];
  }
  const { domain, left, op, right } = asNumbers(test);
  const gap = calculate(domain, left, scope) - calculate(domain, right, scope);
  return {
    eq: gap === 0n,
    neq: gap !== 0n,
    lt: gap < 0n,
    lte: gap <= 0n,
    gt: gap > 0n,
    gte: gap >= 0n,
  }[op];
}

/** A list stops at the first part that decides it, so an earlier part can guard a division. */
export function holds(condition: Condition, scope: Scope): boolean {
  if ('and' in condition) return condition.and.every((part) => holds(part, scope));
  if ('or' in condition) return condition.or.some((part) => holds(part, scope));
  return 'not' in condition ? !holds(condition.not, scope) : passes(condition.expr, scope);
}
