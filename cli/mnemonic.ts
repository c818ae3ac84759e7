import { EnglishMnemonic } from '@cosmjs/crypto';
import { CommandError } from './command-error';
import { askHidden, hasTerminal } from './prompt';

const WORD_COUNTS = [12, 15, 18, 21, 24];

/**
 * Takes the words from pasted text, whatever their case and whatever separates or numbers them.
 * CosmJS's errors quote words, so each fault is found here and named by position only.
 */
export function parseMnemonic(pasted: string): string {
  const tidied = pasted
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .toLowerCase();
  const words = tidied.match(/\p{L}+/gu) ?? [];
  if (!WORD_COUNTS.includes(words.length)) {
    throw new CommandError(
      `A recovery phrase has 12, 15, 18, 21 or 24 words, and this one has ${words.length}.`,
    );
  }
  const unknown = words.findIndex((word) => !EnglishMnemonic.wordlist.includes(word));
  if (unknown >= 0) {
    throw new CommandError(
      `Word ${unknown + 1} of the recovery phrase is not in the English BIP-39 list. Check its spelling.`,
    );
  }
  try {
    return new EnglishMnemonic(words.join(' ')).toString();
  } catch {
    throw new CommandError(
      'The recovery phrase fails its checksum: a word is wrong or out of order.',
    );
  }
}

export async function readMnemonic(): Promise<string> {
  const setting = process.env.ORRERY_MNEMONIC;
  if (setting) return parseMnemonic(setting);
  if (!hasTerminal()) {
    throw new CommandError(
      'Set ORRERY_MNEMONIC to the recovery phrase, or run this in a terminal to be asked for it.',
    );
  }
  return parseMnemonic(await askHidden('Recovery phrase (hidden; end with an empty line): '));
}
