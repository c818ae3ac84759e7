import type { ChainEvent } from '../sdk/events';

const MAX_QUERY_LENGTH = 512;

export interface Condition {
  /** An event's type and an attribute's key, joined by a dot. */
  tag: string;
  operator: string;
  operand: string;
}

const CONDITION =
  /\s*([^\s'<>=]+)\s*(?:(=|\sCONTAINS)\s*'([^']*)'|(<=|>=|<|>|=)\s*(\d+)|\s(EXISTS))(?:\s+AND\s+(?=\S)|\s*$)/y;

/** Reads CometBFT's query language, less its dates and fractions. */
export function parseTxQuery(query: string): Condition[] {
  if (query.length > MAX_QUERY_LENGTH) throw new SyntaxError('maximum query length exceeded');
  const pattern = new RegExp(CONDITION);
  const conditions: Condition[] = [];
  do {
    const offset = pattern.lastIndex;
    const match = pattern.exec(query);
    if (!match)
      throw new SyntaxError(`offset ${offset}: expected a condition such as type.key='value'`);
    const [, tag = '', onText, text, onNumber, digits, exists = ''] = match;
    conditions.push({
      tag,
      operator: (onText ?? onNumber ?? exists).trim(),
      operand: text ?? digits ?? '',
    });
  } while (pattern.lastIndex < query.length);
  return conditions;
}

export function satisfies(value: string, { operator, operand }: Condition): boolean {
  if (operator === 'EXISTS') return true;
  if (operator === 'CONTAINS') return value.includes(operand);
  if (operator === '=') return value === operand;
  if (!/^\d+$/.test(value)) return false;
  const difference = BigInt(value) - BigInt(operand);
  if (difference === 0n) return operator.endsWith('=');
  return operator.startsWith(difference < 0n ? '<' : '>');
}

export function tagsOf(events: readonly ChainEvent[]): { tag: string; value: string }[] {
  return events.flatMap(({ type, attributes }) =>
    attributes.map(({ key, value }) => ({ tag: `${type}.${key}`, value })),
  );
}
