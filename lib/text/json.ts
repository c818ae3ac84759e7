import { readJson } from '@/lib/json/read';

const MAX_LENGTH = 20_000;

/** What is wrong with a message that is typed for a contract, and where. It may be empty. */
export function jsonMistake(json: string): string | undefined {
  if (json.length > MAX_LENGTH) return 'That is over 20,000 characters.';
  if (json === '') return undefined;
  const reading = readJson(json);
  return 'mistake' in reading ? reading.mistake : undefined;
}

/** Where text stops being JSON, to end a sentence with. It quotes nothing, as the text may be secret. */
export function whereJsonFails(text: string): string {
  const reading = readJson(text);
  return (
    ('mistake' in reading && /, at line \d+, column \d+(?=\.$)/.exec(reading.mistake)?.[0]) || ''
  );
}
