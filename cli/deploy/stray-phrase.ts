import { CommandError } from '../command-error';

export const PHRASE_SOURCE =
  'The recovery phrase comes from ORRERY_MNEMONIC, or else from a hidden prompt. It is never a flag.';

const MISPLACED = `An argument looks like a recovery phrase. ${PHRASE_SOURCE}`;

/** Ten words or more, which allows for a phrase that has lost one or two. */
const PHRASE = /([a-z]{3,8}[\s,][\s\d.,)]*){9}[a-z]{3}/i;

/** Commander would repeat a stray argument in its error, and that could be the phrase. */
export function refusePhrases(values: readonly unknown[], strays: readonly string[]): void {
  if (values.some((value) => PHRASE.test(String(value)))) {
    throw new CommandError(MISPLACED);
  }
  if (strays.length === 0) return;
  const flag = /^(--[a-z-]{1,20})(=|$)/.exec(strays[0] ?? '')?.[1];
  const fault = flag ? `There is no flag ${flag}.` : 'orrery deploy takes only flags.';
  throw new CommandError(`${fault} Add --help to see them. ${PHRASE_SOURCE}`);
}

/** For a phrase typed before the command's name, where `refusePhrases` never sees it. */
export function withoutPhrase(error: string): string {
  return PHRASE.test(process.argv.slice(2).join(' ')) ? `${MISPLACED}\n` : error;
}
