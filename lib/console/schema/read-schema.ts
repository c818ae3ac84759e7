import { decodeText } from '@/config/decode-text';
import { ProblemError } from '@/lib/chain/errors';
import { readJson } from '@/lib/json/read';
import { isJsonObject, own, type Json, type JsonObject } from '@/lib/json/value';
import { checkShape } from './check-shape';
import { SchemaError, type Shape } from './shape';
import { toShape } from './to-shape';

const MAX_FILE_BYTES = 2_000_000;

const ENTRIES = ['instantiate', 'execute', 'query', 'migrate'] as const;

export type EntryPoint = (typeof ENTRIES)[number];
export type ContractSchema = Partial<Record<EntryPoint, Shape>>;

/** Each entry point's names in titles and file names, with those from before CosmWasm 0.14. */
const NAMES = {
  instantiate: 'instantiate|init',
  execute: 'execute|handle',
  query: 'query',
  migrate: 'migrate',
};

function entryOf(title: Json | undefined, fileName: string): EntryPoint | undefined {
  const matching = (text: string, pattern: (names: string) => string) =>
    ENTRIES.find((entry) => new RegExp(pattern(NAMES[entry]), 'i').test(text));
  return (
    matching(
      typeof title === 'string' ? title : '',
      (names) => `(${names})Msg(_for_\\w{1,99})?$`,
    ) ?? matching(fileName, (names) => `^(${names})(_msg)?\\.json$`)
  );
}

/** cosmwasm-schema writes one file with every message, and used to write a file for each. */
function messagesIn(document: Json, fileName: string): [EntryPoint, JsonObject][] {
  const together = ENTRIES.flatMap((entry): [EntryPoint, JsonObject][] => {
    const message = own(document, entry);
    return isJsonObject(message) && ('title' in message || '$schema' in message)
      ? [[entry, message]]
      : [];
  });
  if (together.length > 0) return together;
  if (!isJsonObject(document) || !('title' in document || '$schema' in document)) {
    throw new SchemaError('That is JSON, but not a contract’s schema.');
  }
  const entry = entryOf(document.title, fileName);
  if (entry) return [[entry, document]];
  throw new SchemaError('It describes no instantiate, execute, query or migrate message.');
}

export async function readSchema(
  file: Blob,
  fileName: string,
): Promise<{ schema: ContractSchema } | { mistake: string }> {
  if (file.size > MAX_FILE_BYTES) return { mistake: 'That file is over 2 MB.' };
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  if (text === undefined) return { mistake: 'That is not text in UTF-8 or UTF-16.' };
  const reading = readJson(text);
  if ('mistake' in reading) return reading;
  try {
    const schema: ContractSchema = {};
    for (const [entry, message] of messagesIn(reading.value, fileName)) {
      schema[entry] = toShape(message);
      checkShape(schema[entry]);
    }
    return { schema };
  } catch (error) {
    if (error instanceof SchemaError) return { mistake: error.message };
    throw error;
  }
}

/** The schema of one of our contracts, which `npm run contracts` publishes. */
export async function fetchSchema(artifact: string): Promise<ContractSchema> {
  const response = await fetch(`/schemas/${artifact}.json`);
  const reading = await readSchema(await response.blob(), '');
  if ('schema' in reading) return reading.schema;
  throw new ProblemError({
    cause: 'This site’s schema for the contract could not be loaded.',
    nextStep: 'Try again, or write the message as JSON.',
    raw: response.ok ? reading.mistake : `HTTP ${response.status}`,
  });
}
