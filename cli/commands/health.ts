import { pipeline } from 'node:stream/promises';
import * as v from 'valibot';
import { healthComputer, type HealthComputer } from '@/lib/health';
import { systemErrorCode } from '@/lib/text/system-error';
import { CommandError } from '../command-error';
import { readArtifact } from '../read-artifact';
import { answerCalls } from './health-calls';
import { MAX_LINE_CHARACTERS, readLines } from './health-lines';

const lineSchema = v.object(
  {
    id: v.nullish(v.union([v.string(), v.number()], 'its id is not a string or a number'), null),
    input: v.unknown(),
    calls: v.array(v.unknown(), 'its calls are not a list'),
  },
  'it is not an object with "input" and "calls"',
);

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new CommandError(`it is not valid JSON (${cause}). Give one whole account on each line`);
  }
}

function complain(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

function answerLine(computer: HealthComputer, line: string, number: number): string {
  if (line.length > MAX_LINE_CHARACTERS) {
    throw new CommandError(`it has over ${MAX_LINE_CHARACTERS.toLocaleString('en')} characters`);
  }
  if (/[\0\ufffd]/.test(line)) throw new CommandError('it is not UTF-8 or UTF-16 text');
  // Trimming also drops a byte-order mark, which files that were joined have in the middle.
  const text = line.trim();
  if (!text) return '';

  const parsed = v.safeParse(lineSchema, parseJson(text));
  if (!parsed.success) throw new CommandError(parsed.issues[0].message);
  const { id, input, calls } = parsed.output;
  const { results, fault } = answerCalls(computer, input, calls);
  if (fault) complain(`Line ${number} has an account that cannot be read: ${fault}`);
  return `${JSON.stringify({ id, results })}\n`;
}

export async function health(): Promise<void> {
  const computer = await healthComputer(readArtifact);

  async function* answers(chunks: AsyncIterable<Uint8Array>) {
    let number = 0;
    for await (const line of readLines(chunks)) {
      number++;
      try {
        yield answerLine(computer, line, number);
      } catch (error) {
        if (!(error instanceof CommandError)) throw error;
        complain(`Line ${number} was skipped: ${error.message}.`);
      }
    }
  }

  try {
    await pipeline(process.stdin, answers, process.stdout);
  } catch (error) {
    // A reader such as `head` has had all that it wants.
    if (systemErrorCode(error) !== 'EPIPE') throw error;
  }
}
