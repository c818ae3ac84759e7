import { readJson } from '@/lib/json/read';
import { writeJson, type Json } from '@/lib/json/value';
import { toBase64, toUtf8 } from '@/lib/text/bytes';
import { JobMistake } from '../engine/mistake';
import { filledIn, referenceIn } from './fields';

export function jsonField(typed: string): Json {
  const read = readJson(filledIn(typed));
  if ('mistake' in read) throw new JobMistake(read.mistake);
  return read.value;
}

/** A contract's message, as base64. */
export const messageField = (typed: string): string =>
  referenceIn(typed) ?? toBase64(toUtf8(writeJson(jsonField(typed))));
