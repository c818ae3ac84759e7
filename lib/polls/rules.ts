import { characterCount } from '@/lib/text/words';

/** The contract's limits. Lengths are in code points. */
export const LIMITS = { id: 64, question: 280, option: 100, minOptions: 2, maxOptions: 10 };

function textMistake(text: string, limit: number, whenEmpty: string): string | undefined {
  const length = characterCount(text.trim());
  if (length === 0) return whenEmpty;
  return length > limit ? `Use at most ${limit} characters. This has ${length}.` : undefined;
}

export const idMistake = (id: string) => textMistake(id, LIMITS.id, 'Give the poll a link name.');

export const questionMistake = (question: string) =>
  textMistake(question, LIMITS.question, 'Write a question.');

/** One entry for each row. An empty row is no mistake, as it is left out of the poll. */
export function optionMistakes(rows: readonly string[]): (string | undefined)[] {
  const folded = rows.map((row) => row.trim().normalize().toLowerCase());
  return folded.map((option, index) => {
    if (option === '') return undefined;
    const first = folded.indexOf(option);
    if (first < index) return `This is the same as option ${first + 1}.`;
    return textMistake(rows[index] ?? '', LIMITS.option, '');
  });
}

export function filledOptions(rows: readonly string[]): string[] {
  return rows.map((row) => row.trim()).filter((option) => option !== '');
}

/** A readable id from a question, in any script. */
export function suggestId(question: string): string {
  const words =
    question
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return Array.from(words.slice(0, 8).join('-')).slice(0, LIMITS.id).join('').replace(/-$/, '');
}
