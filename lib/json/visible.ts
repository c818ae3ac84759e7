const INVISIBLE = /[\p{Cf}\p{Zl}\p{Zp}\x7f-\x9f]/gu;

const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The same JSON, with escapes for characters that draw nothing or reorder the text around them. */
export function visibleJson(text: string): string {
  return text.replace(INVISIBLE, (character) => character.split('').map(escaped).join(''));
}
